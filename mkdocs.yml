site_name: exactlp
site_description: Linear and integer programming with a checked proof for every answer

# The site loads nothing from other hosts, and opens from a folder as well as from a server.
use_directory_urls: false
theme:
  name: readthedocs
  highlightjs: false
  navigation_depth: 3
extra_css: [web/style.css]
hooks: [docs/web/hooks.py]
exclude_docs: |
  web/hooks.py
  __pycache__/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - toc: {permalink: true}
  - pymdownx.highlight: {noclasses: true, pygments_style: vs}
  - pymdownx.superfences

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [., certificates, fuzz]
          options:
            allow_inspection: false
            filters: ["!^_", "!^TYPE_CHECKING$"]
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_attribute_values: false
            show_bases: false
            show_labels: false
            show_root_toc_entry: false
            show_signature_annotations: true
            show_source: false

nav:
  - Start:
      - Home: index.md
      - Installing: install.md
      - Glossary: glossary.md
  - Tutorials:
      - Publish a proof: tutorial-proof.md
      - Validate a solver's answer: tutorial-validate.md
      - Fuzz a solver: tutorial-fuzz.md
      - Examples: examples/README.md
  - Solving:
      - Commands: commands.md
      - Integer programs: integer.md
      - Data that came through floats: floats.md
      - Explaining an answer: analysis.md
      - Pivot by pivot: trace.md
      - File formats: formats.md
      - Files from other programs: dialects.md
  - Python:
      - Reading and solving: python.md
      - Modelling: modelling.md
      - linprog and milp: linprog.md
      - Other modelling libraries: adapters.md
      - API reference: api.md
      - API of the returned objects: api-results.md
      - API of the other modules: api-modules.md
  - Proofs:
      - Certificates: certificates.md
      - Exporting: export.md
      - The checker's folder: certificates/README.md
      - Specification: certificates/SPEC.md
      - Test vectors: certificates/vectors/README.md
      - The checker in Coq: certificates/coq/README.md
  - Validating:
      - Verdicts and flags: validate.md
      - Integer answers: validate-integer.md
      - Tolerances and excuses: tolerances.md
      - Solution files: solution-files.md
      - From Python: validate-python.md
  - Fuzzing:
      - Campaigns and findings: fuzz.md
      - Generators and Hypothesis: generators.md
  - The project:
      - Performance: performance.md
      - Upgrading: upgrading.md
      - Architecture: architecture.md
      - The network simplex: network.md
      - Development: development.md
      - Running the benchmarks: benchmarks.md
