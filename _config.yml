title: The Mechanics of Forest Machines
author: The forestmech authors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", _build, benchmarks, src, tests, tools]

execute:
  execute_notebooks: cache
  cache: _build/.jupyter_cache
  timeout: 120
  # An empty folder shows that a downloaded notebook needs no file beside it.
  run_in_temp: true
  stderr_output: error

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath]

html:
  use_multitoc_numbering: false

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false
  latex_documents:
    targetname: forestmech.tex

sphinx:
  recursive_update: true
  # This puts the project on Python's path.
  local_extensions:
    tools.executing.cache: .
  config:
    # In place of Jupyter Book's own list, whose Thebe needs a network.
    extensions:
      - sphinx_togglebutton
      - sphinx_copybutton
      - myst_nb
      - jupyter_book
      - sphinx_comments
      - sphinx_external_toc
      - sphinx_design
      - sphinx_book_theme
      - sphinx.ext.autodoc
      - sphinx.ext.napoleon
      - sphinx_exercise
      - sphinx-mathjax-offline
      - tools.executing.cache
      - tools.executing.parallel
      - tools.notebooks.export
      - tools.pages.cells
      - tools.pages.generated
      - tools.pages.imprint
      - tools.pages.index
      - tools.pages.numbering
      - tools.pages.outputs
      - tools.pages.typography
      - tools.pages.unnumbered
      - tools.print.breaks
      - tools.print.code
      - tools.print.glossary
      - tools.print.layout
      - tools.print.solutions
      - tools.print.tables
      - tools.site.answers
      - tools.site.downloads
      - tools.site.theme
    language: en
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    nb_render_markdown_format: myst
    nb_code_prompt_show: Show the set-up
    nb_code_prompt_hide: Hide the set-up
    math_eqref_format: "({number})"
    exercise_style: solution_follow_exercise
    add_module_names: false
    autodoc_member_order: bysource
    autodoc_preserve_defaults: true
    autodoc_typehints: none
    toc_object_entries: false
    napoleon_use_param: false
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_copy_source: false
    html_domain_indices: false
    html_context:
      default_mode: light
    html_theme_options:
      navbar_persistent: []
      logo:
        text: The Mechanics of Forest Machines
    latex_use_xindy: false
    latex_domain_indices: false
    latex_table_style: [booktabs]
