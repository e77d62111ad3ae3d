"""Sphinx's settings. `build.py` lays out the pages that they apply to."""

from sphinx.application import Sphinx

from thesis_tools import __version__

project = html_title = "thesis_tools"
author = "the thesis_tools contributors"
release = __version__

extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx-mathjax-offline"]
nb_execution_mode = "off"
nb_code_prompt_show, nb_code_prompt_hide = "Show the code", "Hide the code"
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
myst_dmath_double_inline = True

# Docstrings put names in single backticks, and NumPy's types spelt out would bury the arguments.
default_role = "literal"
autodoc_typehints = "none"
autodoc_preserve_defaults = True
autodoc_member_order = "bysource"
add_module_names = False
toc_object_entries_show_parents = "hide"
highlight_language = "none"

html_theme = "sphinx_book_theme"
html_theme_options = {"navbar_persistent": [], "use_download_button": False, "home_page_in_toc": True}
# The figures are drawn on white.
html_context = {"default_mode": "light"}
html_static_path = ["static"]
html_css_files = ["workbook.css"]
html_copy_source = html_show_copyright = False


def _without_tuple_fields(_app: Sphinx, _what: str, _name: str, member: object, *_: object) -> bool | None:
    """A named tuple's fields are in its signature, and their docstrings say only "Alias for field number"."""
    return str(member.__doc__).startswith("Alias for field number") or None


def setup(app: Sphinx) -> None:
    app.connect("autodoc-skip-member", _without_tuple_fields)
