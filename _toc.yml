format: jb-book
root: chapters/index
parts:
  - caption: Before you start
    chapters:
      - file: chapters/notation
  - caption: Foundations
    chapters:
      - file: chapters/foundations/balances
      - file: chapters/foundations/pipes
      - file: chapters/foundations/channels
      - file: chapters/foundations/gases
  - caption: "I. Colding on sewers"
    chapters:
      - file: chapters/sewers/index
      - file: chapters/sewers/london
      - file: chapters/sewers/entry
      - file: chapters/sewers/experiments
      - file: chapters/sewers/part-full
      - file: chapters/sewers/friction
      - file: chapters/sewers/sizing
  - caption: "II. Colding on draught"
    chapters:
      - file: chapters/draught/index
      - file: chapters/draught/one-law
      - file: chapters/draught/chimneys
  - caption: "III. The Vienna air text"
    chapters:
      - file: chapters/air/index
      - file: chapters/air/wind-reservoir
      - file: chapters/air/pipes
      - file: chapters/air/blowing-engine
  - caption: "IV. Johansen's new theory"
    chapters:
      - file: chapters/johansen/warning
      - file: chapters/johansen/outflow
      - file: chapters/johansen/jet-force
      - file: chapters/johansen/contraction
      - file: chapters/johansen/sections
      - file: chapters/johansen/liquid-friction
      - file: chapters/johansen/gas-outflow
      - file: chapters/johansen/emptying
      - file: chapters/johansen/wall-heat
      - file: chapters/johansen/gas-friction
      - file: chapters/johansen/series
      - file: chapters/johansen/trial
  - caption: Laboratory and assignments
    chapters:
      - file: chapters/guide/bench
      - file: chapters/guide/experiment
      - file: chapters/guide/lab-files
      - file: chapters/assignments/index
  - caption: Working in Python
    chapters:
      - file: chapters/guide/package
      - file: chapters/guide/own-explorer
      - file: chapters/reference/api
  - caption: Teaching and publishing
    chapters:
      - file: chapters/guide/instructors
      - file: chapters/guide/grading
      - file: chapters/guide/publishing
      - file: chapters/guide/speed
      - file: chapters/guide/contributing
  - caption: Reference
    chapters:
      - file: chapters/reference/formulas
      - file: chapters/reference/glossary
      - file: chapters/reference/scoreboard
      - file: chapters/reference/bibliography
      - file: chapters/reference/book-index
