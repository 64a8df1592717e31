# `allee-atlas run` builds all of this, and `allee-atlas run SHORTCUT_fig1` one figure.
format: 2
title: A predator on prey with an Allee threshold
authors: [A. Author]
# venue: The journal, volume and pages
# doi: 10.…
question: Can a predator drive prey with an Allee threshold to extinction?  # opens the gallery
answer: Yes, and then itself, if its death rate is low enough.
model: NAME  # models/NAME.yaml

# Named quantities can stand wherever a number can.
let:
  d_H: (1 + A)/2

figures:
  fig1:  # numbered S1 in the supplement
    title: Oscillations below the Hopf point
    values: {d: 0.63}  # keys given here serve every panel
    regime: A < d < d_H  # checked: the build warns if the values leave it
    starts: [[0.8, 0.1]]
    until: 300
    panels:
      a: {show: time_series, title: "$d$ = {d}", ylabel: density}
      b: {show: portrait, title: "$d$ = {d}"}

  fig2:
    title: The predator's death rate decides the outcome
    width: 170  # millimetres
    panels:
      a: {show: bifurcation, vary: {d: [0.4, 0.9]}}
      b:
        show: regimes
        vary: {d: [0.4, 0.9], A: [0.05, 0.35]}
        # curves: {Hopf point: d = d_H}  # your own, beside those that are found

  # The other kinds of panel: orbits, basins, cobweb, curves, orbit_diagram, lyapunov and shares.
  fig3:
    title: Growth of the prey alone
    show: curves
    curves: {growth of the prey: N'}  # N' is the right-hand side for N
    at: {P: 0}
    mark: {threshold $A$: A}
    width: 90
    caption: Without predators, the prey declines below its threshold.  # replaces ours

tables:
  # The other kinds of table: attractors and parameters.
  table1: {title: Equilibria, show: equilibria, values: {d: 0.7}}
  table2: {title: Bifurcations, show: bifurcations, vary: {d: [0.4, 1.1]}}

claims:  # `allee-atlas check config/papers/NAME.yaml` proves or refutes these, with no build
  stable-coexistence:
    location: Theorem 1
    statement: Above the Hopf value the two species coexist stably.
    given: [A < 1, d_H < d < 1]
    equilibria: {where: interior, count: 1, type: stable}
