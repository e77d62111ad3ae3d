"""Lima (2001, EESC-USP): punching shear in flat slabs, and global stability of buildings."""
