name: thesis-tools
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib-base>=3.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2
  - psutil>=5.9
  - scipy>=1.15
  - threadpoolctl>=3.1
  - tqdm>=4.66
  - xlrd>=2.0
