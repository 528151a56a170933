format: jb-book
root: chapters/index
parts:
  - caption: Before you start
    chapters:
      - file: chapters/notation
  - caption: "Colding on draught, 1865"
    chapters:
      - file: chapters/draught/one-law
      - file: chapters/draught/chimneys
  - caption: The Vienna air text
    chapters:
      - file: chapters/air/wind-reservoir
      - file: chapters/air/pipes
      - file: chapters/air/blowing-engine
  - caption: Guide
    chapters:
      - file: chapters/guide/package
      - file: chapters/guide/contributing
