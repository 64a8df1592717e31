# The one environment that every rule names. Each range runs from the oldest release that
# pyproject.toml allows to the series in requirements.lock, since the channels can lag behind.
name: allee-atlas
channels:
  - conda-forge
  - bioconda
dependencies:
  - python 3.11.*
  - contourpy >=1.2,<1.4
  - jinja2 >=3.1,<3.2
  - llvmlite >=0.45,<0.51
  - matplotlib-base >=3.10,<3.12
  - mpmath >=1.3,<1.4
  - numpy >=2.0,<2.5
  - pandas >=2.2,<3.2
  - pillow >=10,<13.1
  - pyarrow >=17,<26.1
  - pydantic >=2.8,<2.15
  - pygments  # for Snakemake's report
  - python-calamine >=0.4,<0.12
  - python-flint >=0.8,<0.10
  - pyyaml >=6,<6.1
  - rocrate >=0.15,<0.17
  - scipy >=1.13,<1.18
  - snakemake-executor-plugin-cluster-generic >=1.0.9,<1.1
  - snakemake-minimal >=9.1.5,<9.28
  - sympy >=1.13,<1.15
  - typst-py >=0.14,<0.16
  - z3-solver >=4.15,<5.6
