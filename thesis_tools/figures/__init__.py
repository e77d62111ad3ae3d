"""Matplotlib figures, a module per subject. Each function draws on the axes it is given and returns them."""
