# Our copy of the article lost the digits of its panel values, so all of these are reconstructed
# or solved. With the printed article at hand, move each value under `printed:`.
format: 2
label: Chow & Jang
authors: [Y. Chow, S. R.-J. Jang]
title: Asymptotic dynamics of the Leslie–Gower competition system with Allee effects and stocking
venue: Advances in Difference Equations 2015:2
journal: Advances in Difference Equations
year: 2015
doi: 10.1186/s13662-014-0330-5
question: Can regular releases keep a species with an Allee effect beside its competitor, when both breed in seasons?
answer: "Yes: stocking the weaker competitor can let both persist, though the outcome may depend on where they start."
model: chow_jang

let:  # the paper's formulas, with their digits restored
  K: c1*(lambda2 - 1) + 1
  e: 1 - c1*c2
  L: (lambda2 - 1)/c2
  Delta: K - lambda1
  H(x): e*x^3 + (e*(m - u) + Delta)*x^2 + ((m - u)*K - m*u*e)*x - m*u*K
  x_bar: {root: x, of: x^3 + (m + 1 - u - lambda1)*x^2 + (m - u*(m + 1))*x - u*m, which: largest}
  # Ours, for the range of a graph: a root just beyond the feasible interval is worth seeing.
  limit: max(u, min(x_bar, L))
  last_root: {root: x, of: H(x), which: largest, between: [0, 1.5*limit], otherwise: 0}
  # For the claims. Section 2:
  f(x): lambda1*x/(1 + x)*x/(m + x) + u
  a2: m + 1 - u - lambda1
  a1: m - u*(m + 1)
  cubic(x): x^3 + a2*x^2 + a1*x - u*m
  # The paper's x̄, which it assumes to be the only positive root. Otherwise this has no value.
  x_only: {root: x, of: cubic(x), which: only}
  f1(s, t): at(x', x, s, y, t)
  f2(s, t): at(y', x, s, y, t)
  D1: 1 + x + c1*y
  D2: 1 + c2*x + y
  a: diff(x', x)
  b: diff(x', y)
  c: diff(y', x)
  d: diff(y', y)
  Y1(s): ((m + x)*D1/x^2*s^2/(m + s) - 1 - s)/c1
  q_1(x): (lambda1*x^2/((m + x)*(x - u)) - x - 1)/c1
  dq_1(s): at(diff(q_1(x), x), x, s)
  q_hat(x): lambda2 - 1 - c2*x
  q_2(y): (lambda2 - 1 - y)/c2
  # Section 3:
  dH(s): at(diff(H(x), x), x, s)
  x_hat: (m - u)*K/(-2*Delta)
  mirrored_root: {root: x, of: H(-x)}

regimes:
  case_1:
    family: case
    says: no interior steady state
    equilibria: [{where: boundary, types: [stable]}, {where: interior, count: 0}]
  case_2:
    family: case
    says: one stable interior state
    equilibria: [{where: boundary, types: [saddle]}, {where: interior, types: [stable]}]
  case_3:
    family: case
    says: one non-hyperbolic interior state
    equilibria: [{where: boundary, types: [stable]}, {where: interior, types: [non-hyperbolic]}]
  case_4:
    family: case
    says: a stable interior state and a saddle
    equilibria: [{where: boundary, types: [stable]}, {where: interior, order: [stable, saddle]}]
  case_5:
    family: case
    says: a stable and a non-hyperbolic interior state
    equilibria: [{where: boundary, types: [saddle]}, {where: interior, types: [stable, non-hyperbolic]}]
  case_6:
    family: case
    says: two stable interior states and a saddle
    equilibria: [{where: boundary, types: [saddle]}, {where: interior, order: [stable, saddle, stable]}]
  weak_competition: [m > u, c1*c2 < 1]
  strong_competition: [m > u, c1*c2 > 1]
  balanced_competition: [m > u, c1*c2 = 1]
  positive_delta: {name: Δ > 0, given: Delta > 0}
  zero_delta: {name: Δ = 0, given: Delta = 0}
  negative_delta: {name: Δ < 0, given: Delta < 0}
  # The hypotheses of the claims.
  # The cubic is negative between 0 and its only positive root, so this is the paper's x̄ > L.
  x_bar_above_L: {family: hypothesis, given: cubic(L) < 0}
  theorem_3_2: {family: hypothesis, given: [u < L, m <= u]}
  theorem_3_3: {family: hypothesis, given: [u < L, m > u, c1*c2 < 1]}
  theorem_3_4: {family: hypothesis, given: [u < L, m > u, c1*c2 > 1]}
  theorem_3_5: {family: hypothesis, given: [u < L, m > u, c1*c2 = 1]}

conditions:
  # Of two such values of u, the larger makes the smaller root double, as Figure 1(c) is described.
  double_root: {name: a double root of H, when: tangency, which: largest}
  zero_delta: Delta = 0

figures:
  fig1:
    title: The polynomial H when c₁c₂ < 1, in the six parts of Theorem 3.3
    <<: &graph_of_H
      show: curves
      curves: {$H(x)$: H(x)}
      over: {x: [0, "1.12*max(limit, last_root)"]}
      equilibria: interior
      crop: above
      shade: {feasible interval: [u, limit]}
      mark: {"$\\min\\{\\bar{x},\\,(\\lambda_2-1)/c_2\\}$": ["min(x_bar, L)", 0]}
      report: [x_bar, L]
      note: >-
        Roots of H in the shaded interval (u, min{x̄, L}), where L = (λ₂ − 1)/c₂, are the interior
        steady states.
    why: &why The text we worked from lost its digits. These values lie in the cases it describes.
    reconstructed: {m: 2, c1: 0.5, c2: 0.5}
    panels:
      a: {regime: [case_2, weak_competition], reconstructed: {u: 0.5, lambda1: 8.5, lambda2: 5}}
      b: {regime: [case_6, weak_competition], reconstructed: {u: 0.2, lambda1: 8.5, lambda2: 5}}
      c:
        regime: [case_5, weak_competition]
        reconstructed: {lambda1: 8.5, lambda2: 5}
        solved: {u: double_root}
      d: {regime: [case_1, weak_competition], reconstructed: {u: 0.5, lambda1: 8.5, lambda2: 3}}
      e: {regime: [case_4, weak_competition], reconstructed: {u: 0.15, lambda1: 7.5, lambda2: 3}}
      f:
        regime: [case_3, weak_competition]
        reconstructed: {lambda1: 7.5, lambda2: 3}
        solved: {u: double_root}

  fig2:
    title: The polynomial H when c₁c₂ > 1, in the four parts of Theorem 3.4
    <<: *graph_of_H
    width: 147
    why: *why
    reconstructed: {m: 1.5, c1: 2.5, c2: 0.5}
    panels:
      a: {regime: [case_2, strong_competition], reconstructed: {u: 0.9, lambda1: 4, lambda2: 4}}
      b: {regime: [case_1, strong_competition], reconstructed: {u: 0.9, lambda1: 8, lambda2: 3}}
      c: {regime: [case_4, strong_competition], reconstructed: {u: 0.3, lambda1: 8, lambda2: 3}}
      d:
        regime: [case_3, strong_competition]
        reconstructed: {lambda1: 8, lambda2: 3}
        solved: {u: double_root}

  fig3:
    title: The polynomial H when c₁c₂ = 1 and Δ ≥ 0, in Theorem 3.5(a) and (c)
    <<: *graph_of_H
    width: 147
    why: *why
    reconstructed: {m: 2, u: 0.5, c1: 0.5, c2: 2}
    panels:
      a:
        regime: [case_2, balanced_competition, positive_delta]
        reconstructed: {lambda1: 1, lambda2: 3.5}
      b:
        regime: [case_1, balanced_competition, positive_delta]
        reconstructed: {lambda1: 1, lambda2: 2.1}
      c:
        regime: [case_2, balanced_competition, zero_delta]
        reconstructed: {lambda2: 3.5}
        solved: {lambda1: zero_delta}
      d:
        regime: [case_1, balanced_competition, zero_delta]
        reconstructed: {lambda2: 2.2}
        solved: {lambda1: zero_delta}

  fig4:
    title: The polynomial H when c₁c₂ = 1 and Δ < 0, in Theorem 3.5(b)
    <<: *graph_of_H
    width: 147
    why: *why
    reconstructed: {m: 2, u: 0.5, c1: 0.5, c2: 2}
    panels:
      a:
        regime: [case_2, balanced_competition, negative_delta]
        reconstructed: {lambda1: 2.5, lambda2: 3.5}
      b:
        regime: [case_1, balanced_competition, negative_delta]
        reconstructed: {lambda1: 5, lambda2: 3.5}
      c:
        regime: [case_3, balanced_competition, negative_delta]
        reconstructed: {lambda2: 7}
        solved: {lambda1: double_root}
      d:
        regime: [case_4, balanced_competition, negative_delta]
        reconstructed: {lambda1: 6.25, lambda2: 8}

  figS1:
    title: Basins and stable manifolds of system (2.4) in the six cases
    show: portrait
    note: >-
      A non-hyperbolic steady state attracts everything on one side of its stable manifold, at a
      distance that falls only as 1/t. Coexistence states are numbered in order of x.
    grid: 400
    why: A figure of ours, at the values chosen for Figure 1.
    reconstructed: {m: 2, c1: 0.5, c2: 0.5}
    panels:
      a: {regime: [case_1], reconstructed: {u: 0.5, lambda1: 8.5, lambda2: 3}}
      b: {regime: [case_2], reconstructed: {u: 0.5, lambda1: 8.5, lambda2: 5}}
      c: {regime: [case_3], reconstructed: {lambda1: 7.5, lambda2: 3}, solved: {u: double_root}}
      d: {regime: [case_4], reconstructed: {u: 0.15, lambda1: 7.5, lambda2: 3}}
      e: {regime: [case_5], reconstructed: {lambda1: 8.5, lambda2: 5}, solved: {u: double_root}}
      f: {regime: [case_6], reconstructed: {u: 0.2, lambda1: 8.5, lambda2: 5}}

  figS2:
    title: Steady states of system (2.4) against stocking
    lead: As stocking changes, steady states appear or vanish in pairs at each fold.
    show: bifurcation
    vary: {u: [0, u_max]}
    cycles: false
    xlabel: stocking $u$
    ylabel: steady state $x$
    note: At very low stocking x alone can have three steady states, which the paper's analysis leaves aside.
    why: A figure of ours, through the values chosen for Figure 1.
    reconstructed: {m: 2, c1: 0.5, c2: 0.5, u_max: 0.6}
    panels:
      a: {reconstructed: {lambda1: 8.5, lambda2: 5}}
      b: {reconstructed: {lambda1: 7.5, lambda2: 3}}

tables:
  table1:
    title: The six kinds of global behaviour of system (2.4)
    show: parameters
    names: {x: E₀}
    columns:
      Case: regime name
      E₀: boundary equilibria
      Interior steady states: interior equilibria
      Where orbits end: orbit ends
    note: For case 5 the text we worked from says that E₀ attracts one of the two regions.
    grid: 100
    why: The printed table gives cases only, so each row needs a witness set.
    reconstructed: {m: 2, c1: 0.5, c2: 0.5}
    panels:
      row1: {regime: [case_1], reconstructed: {u: 0.5, lambda1: 8.5, lambda2: 3}}
      row2: {regime: [case_2], reconstructed: {u: 0.5, lambda1: 8.5, lambda2: 5}}
      row3: {regime: [case_3], reconstructed: {lambda1: 7.5, lambda2: 3}, solved: {u: double_root}}
      row4: {regime: [case_4], reconstructed: {u: 0.15, lambda1: 7.5, lambda2: 3}}
      row5: {regime: [case_5], reconstructed: {lambda1: 8.5, lambda2: 5}, solved: {u: double_root}}
      row6: {regime: [case_6], reconstructed: {u: 0.2, lambda1: 8.5, lambda2: 5}}

caveat: Our copy of the article lacks most digits, so please compare with the printed one.

findings:
  case-5-limit:
    severity: slip
    summary: >-
      For case 5, Table 1 says that E₀ attracts one of the two regions. E₀ is a saddle there, and
      that region converges to the non-hyperbolic steady state, as the authors' own proof of
      Theorem 3.3(a)(iii) has it.
  factor-in-h:
    severity: slip
    summary: >-
      The expanded cubic H is c₁ times the product that defines it, and so is its derivative at a
      steady state. The theorems use only the roots and signs of H, so they stand.
  triple-root:
    severity: slip
    summary: >-
      The proof of Theorem 3.3(a)(i) takes H′ to be positive where H changes sign, which leaves out
      the exceptional case of a triple root. The steady state still attracts every positive orbit
      there, so the theorem stands.
  one-state-at-tangency:
    severity: slip
    summary: >-
      The proof of Theorem 3.4(b)(iii) counts two interior steady states at the tangency. There is
      one, as the authors say of Figure 2(d), and so it is case 3 that holds.
  species-exchanged:
    severity: slip
    summary: >-
      In recalling earlier work on (2.2), the discussion says that the smaller interior steady state
      is the saddle and that x can die out. With x stocked it is the larger, and y that dies out,
      as if the species' names were exchanged; the paper's own results are unaffected.
  both-stocked:
    severity: stated result
    summary: >-
      The discussion cites a result that stocking every species gives one globally stable steady
      state, but for the model as written two strong competitors can have three. The cited work,
      which we have not seen, may assume more, and the paper's own results do not rest on it.

withdrawn:
  family: {because: It was our own observation on how the four models are related.}
  stocking-reverses: {because: The discussion there restates Theorem 3.1., into: thm3.1}

claims:
  # Abstract
  abstract-0:
    location: Abstract
    statement: The model can have no interior steady state.
    panel: table1.row1
    equilibria: {where: interior, count: 0}
  abstract-1:
    location: Abstract
    statement: The model can have one interior steady state.
    panel: table1.row2
    equilibria: {where: interior, count: 1}
  abstract-2:
    location: Abstract
    statement: The model can have two interior steady states.
    panel: table1.row4
    equilibria: {where: interior, count: 2}
  abstract-3:
    location: Abstract
    statement: The model can have three interior steady states.
    panel: table1.row6
    equilibria: {where: interior, count: 3}
  abstract-coexistence:
    location: Abstract and Section 4
    statement: Stocking the weaker competitor can promote coexistence.
    values: {m: 2, c1: 0.5, c2: 0.5, lambda1: 5, lambda2: 5}
    parts:
      - {about: without stocking y excludes x, model: chow_jang_2_3,
         equilibria: [{where: interior, count: 0}, {where: y alone, type: stable}]}
      - {about: with it both persist, values: {u: 0.5}, orbits: coexistence}
    note: The values are ours.

  # Section 2: the model without stocking or Allee effect, and x alone
  eq2.1:
    location: Section 2, (2.1)
    statement: >-
      Under some constraints, the Leslie–Gower map has at most one interior steady state, and its
      orbits converge.
    model: chow_jang_2_1
    given: c1*c2 != 1
    equilibria: {where: interior, at_most: 1}
    orbits: {converge: true}
    note: >-
      The text does not name the constraints. We take c₁c₂ ≠ 1, which rules out a line of steady
      states, and read the likeness to Lotka–Volterra competition as convergence.
  scalar-map:
    location: Section 2
    statement: The x-axis is invariant, and on it (2.4) is the scalar map f.
    may_be_zero: x
    holds: ["at(x', y, 0) = f(x)", "at(y', y, 0) = 0"]
    note: &restored The text we worked from lost its digits; we restored those of the formulas here.
  scalar-shape:
    location: Section 2
    statement: f starts at u, rises, and tends to λ₁ + u.
    model: chow_jang_scalar
    holds: ["at(x', x, 0) = u", "diff(x', x) > 0", 0 < lambda1 + u - x' < lambda1*(1 + m)/x]
    note: *restored
  scalar-cubic:
    location: Section 2
    statement: >-
      The steady states of f are the roots of x³ + a₂x² + a₁x + a₀, with a₂ = m + 1 − u − λ₁,
      a₁ = m − u(m + 1) and a₀ = −um.
    model: chow_jang_scalar
    holds: (x - x')*(1 + x)*(m + x) = cubic(x)
    note: *restored
  descartes-a:
    location: Section 2, case (a)
    statement: If the cubic's x² and x coefficients are both positive, f has one steady state.
    given: [a2 > 0, a1 > 0]
    <<: &one_alone {model: chow_jang_scalar, equilibria: {count: 1}, note: *restored}
  descartes-b:
    location: Section 2, case (b)
    statement: >-
      If its x² coefficient is positive and its x coefficient negative, f has one steady state.
    given: [a2 > 0, a1 < 0]
    <<: *one_alone
  descartes-c:
    location: Section 2, case (c)
    statement: If both are negative, f has one steady state.
    given: [a2 < 0, a1 < 0]
    <<: *one_alone
  descartes-d:
    location: Section 2, case (d)
    statement: With the remaining pattern of signs, f can have three steady states.
    model: chow_jang_scalar
    given: [a2 < 0, a1 > 0]
    possible: true
    equilibria: {count: 3}
    examples: {m: 2, u: 0.05, lambda1: 6}
    note: *restored
  scalar-slope:
    location: Before Proposition 2.1
    statement: If f has a single steady state x̄, counted with multiplicity, then f′(x̄) < 1.
    model: chow_jang_scalar
    # x is a root, and the quadratic that is left on dividing it out has no positive root.
    given: x' = x
    parts:
      - {given: a2 + x >= 0, holds: "diff(x', x) < 1"}
      - {given: (a2 + x)^2 < 4*u*m/x, holds: "diff(x', x) < 1"}
    note: >-
      We restored the digits, and count roots as the rule of signs does. At a triple root, such as
      x̄ = 1/2 for m = 1, u = 1/8 and λ₁ = 27/8, the slope is 1; Proposition 2.1 holds there too.
  prop2.1:
    location: Proposition 2.1
    statement: If f has a single steady state x̄, it lies in (u, u + λ₁) and attracts every orbit.
    model: chow_jang_scalar
    given: x_only > 0
    equilibria: {count: 1, holds: u < x < u + lambda1}
    orbits: {end: persistence, converge: true}
    note: *restored
  scalar-three:
    location: After Proposition 2.1
    statement: Of three steady states of f, the middle one repels and the outer two attract.
    model: chow_jang_scalar
    given: {count: 3}
    equilibria: {order: [stable, source, stable]}

  # Section 2: the planar map
  boundary-state:
    location: Section 2
    statement: E₀ = (x̄, 0) is the only steady state on the boundary.
    given: x_only > 0
    equilibria: {where: boundary, count: 1, holds: [x = x_only, y = 0]}
    note: *restored
  small-lambda2:
    location: Section 2
    statement: If λ₂ ≤ 1, every orbit converges to E₀.
    given: lambda2 <= 1
    orbits: x alone
    note: *restored
  jacobian:
    location: Section 2
    statement: The four entries of the Jacobian are as the text gives them.
    holds:
      - a = lambda1*(1 + c1*y)*x/(D1^2*(m + x)) + lambda1*m*x/(D1*(m + x)^2)
      - b = -lambda1*c1*x/D1^2*x/(m + x)
      - c = -lambda2*c2*y/D2^2
      - d = lambda2*(1 + c2*x)/D2^2
    note: *restored
  determinant:
    location: Section 2
    statement: The determinant of the Jacobian is as the text gives it.
    holds: >-
      a*d - b*c = lambda1*lambda2*x*(1 + c2*x + c1*y)/(D1^2*D2^2*(m + x))
      + lambda1*lambda2*m*x*(1 + c2*x)/(D1*D2^2*(m + x)^2)
    note: *restored
  determinant-sign:
    location: Section 2
    statement: The determinant is positive for x > 0 and y ≥ 0.
    may_be_zero: y
    holds: a*d - b*c > 0
  prop2.2-bounded:
    location: Proposition 2.2
    statement: Orbits stay non-negative and bounded.
    may_be_zero: [x, y]
    holds: [0 <= x' < lambda1 + u, 0 <= y' < lambda2]
  prop2.2-one-to-one:
    location: Proposition 2.2
    statement: The map is one-to-one on the quadrant.
    for_all: [s, t]
    may_be_zero: [x, y, s, t]
    given: ["f1(s, t) = x'", "f2(s, t) = y'"]
    holds: [s = x, t = y]
    examples: {x: 1, y: 1, s: 1, t: 1}
  proof2.2-line:
    location: Proof of Proposition 2.2
    statement: The level curve Y₂ of f₂ through (x, y) is a line of slope c₂y/(1 + c₂x).
    for_all: s
    holds: f2(s, y + c2*y/(1 + c2*x)*(s - x)) = y'
    note: *restored
  proof2.2-curve:
    location: Proof of Proposition 2.2
    statement: >-
      In the quadrant, the level curve Y₁ of f₁ through (x, y) rises and is convex. At that point
      its slope exceeds that of Y₂ by det J/(−∂f₁/∂y · ∂f₂/∂y).
    for_all: s
    parts:
      - holds: ["f1(s, Y1(s)) = x'", "diff(diff(Y1(s), s), s) > 0"]
      - {given: Y1(s) >= 0, holds: "diff(Y1(s), s) > 0"}
      - holds: at(diff(Y1(s), s), s, x) - c2*y/(1 + c2*x) = (a*d - b*c)/(-b*d)
    note: *restored
  proof2.2-curvature:
    location: Proof of Proposition 2.2
    statement: The second derivative of Y₁ is as the text gives it.
    unverifiable: >-
      We could not restore this formula. In the text we worked from, the constant α has a c where
      we find x₁, and we see no division by c₁. The proof uses only its sign, which is right.
    correction:
      statement: It is 2αm²/(c₁(m + x)³), with α = (m + x₁)(1 + x₁ + c₁y₁)/x₁².
      for_all: s
      holds: diff(diff(Y1(s), s), s) = 2*(m + x)*D1/x^2*m^2/(c1*(m + s)^3)
  thm2.3-monotone:
    location: Theorem 2.3
    statement: The map preserves the competitive order, and does so strongly in the interior.
    for_all: [s, t]
    given: [x <= s, y >= t]
    parts:
      - {may_be_zero: [x, y, s, t], holds: ["x' <= f1(s, t)", "y' >= f2(s, t)"]}
      - {given: x < s or y > t, holds: ["x' < f1(s, t)", "y' > f2(s, t)"]}
  thm2.3-convergence:
    location: Theorem 2.3
    statement: Every orbit converges to a steady state.
    parts:
      - {about: from the interior, orbits: {converge: true}}
      - {about: on the x-axis, model: chow_jang_scalar, orbits: {converge: true}}
      - {about: the y-axis maps inside, holds: ["f1(0, y) = u", "f2(0, y) > 0"]}
  invariant-quadrants:
    location: After Theorem 2.3
    statement: The quadrants Q₂ and Q₄ of a steady state are positively invariant.
    for_all: [s, t]
    may_be_zero: [y, s, t]
    given: [x' = x, y' = y]
    examples: {m: 2, u: 0.5, c1: 1, c2: 0.5, lambda1: 9, lambda2: 5, x: 2, y: 3, s: 2, t: 3}
    parts:
      - {given: [s <= x, t >= y], holds: ["f1(s, t) <= x", "f2(s, t) >= y"]}
      - {given: [s >= x, t <= y], holds: ["f1(s, t) >= x", "f2(s, t) <= y"]}
    note: The text we worked from lost the numbers of the quadrants; we infer them from the proof.
  jacobian-e0:
    location: Section 2
    statement: At E₀ the Jacobian is triangular, with diagonal f′(x̄) and λ₂/(1 + c₂x̄).
    holds: ["at(a, y, 0) = diff(f(x), x)", "at(c, y, 0) = 0", "at(d, y, 0) = lambda2/(1 + c2*x)"]
    note: *restored
  e0-stability:
    location: Section 2
    statement: E₀ is stable if λ₂/(1 + c₂x̄) < 1, and unstable if that ratio exceeds 1.
    parts:
      - given: [lambda2/(1 + c2*x_only) < 1, "at(diff(cubic(x), x), x, x_only) > 0"]
        equilibria: {where: x alone, each: stable}
      - {given: lambda2/(1 + c2*x_only) > 1, equilibria: {where: x alone, each: unstable}}
    note: >-
      We restored the digits. For stability we take x̄ to be a simple root, as in the row
      scalar-slope, so that the cubic rises through it.
  remark1:
    location: Remark 1
    statement: E₀ is non-hyperbolic if x̄ = (λ₂ − 1)/c₂.
    given: x_only = L
    equilibria: {where: boundary, type: non-hyperbolic}
    examples: {m: 1, u: 0.5, c1: 1, c2: 1, lambda1: 2, lambda2: 2}
    note: *restored

  # Section 2: nullclines and interior steady states
  nullclines:
    location: Section 2
    statement: The curves q₁ and q̂₂ are the nullclines.
    parts:
      - {given: x > u, holds: x' = x, iff: y = q_1(x)}
      - {holds: y' = y, iff: y = q_hat(x)}
    note: *restored
  nullcline-derivatives:
    location: Section 2
    statement: The first and second derivatives of q₁ are as the text gives them.
    given: x > u
    holds:
      - dq_1(x) = (lambda1*x*((m - u)*x - 2*u*m)/((x - u)^2*(m + x)^2) - 1)/c1
      - diff(dq_1(x), x) = 2*lambda1/c1*((u - m)*x^3 + 3*m*u*x^2 + u^2*m^2)/((x - u)^3*(m + x)^3)
    note: *restored
  nullcline-sign:
    location: Section 2
    statement: For x > u, q₁ is positive exactly below x̄, where it vanishes.
    given: x_only > 0
    parts:
      - {given: x > u, holds: q_1(x) > 0, iff: x < x_only}
      - {holds: q_1(x_only) = 0}
    note: *restored
  real-eigenvalues:
    location: Section 2
    statement: >-
      At an interior steady state a, d > 0 > b, c, and the eigenvalues are real and positive.
    holds: [a > 0, d > 0, b < 0, c < 0, a*d - b*c > 0]
    note: >-
      This is checked at every interior point, steady or not. These signs make the trace and the
      discriminant (a − d)² + 4bc positive.
  entry-d:
    location: Section 2
    statement: At an interior steady state, d < 1.
    given: y' = y
    holds: d < 1
    note: *restored
  slope-q1:
    location: Section 2
    statement: At an interior steady state, q₁′ = (1 − a)/b.
    <<: &at_a_steady_state
      given: [x' = x, y' = y]
      examples: {m: 2, u: 0.5, c1: 1, c2: 0.5, lambda1: 9, lambda2: 5, x: 3, y: 2.5}
      note: *restored
    holds: dq_1(x) = (1 - a)/b
  slope-q2:
    location: Section 2
    statement: At an interior steady state, q₂′ = (1 − d)/c.
    <<: *at_a_steady_state
    holds: diff(q_2(y), y) = (1 - d)/c
  p-of-1:
    location: Section 2
    statement: At an interior steady state, p(1) = (q₁′q₂′ − 1)bc.
    given: x > u
    # These λ₁ and λ₂ are the ones that make (x, y) a steady state.
    holds: >-
      at((1 - a)*(1 - d) - b*c - (dq_1(x)*diff(q_2(y), y) - 1)*b*c,
      lambda1, (x - u)*D1*(m + x)/x^2, lambda2, D2) = 0
    note: *restored

  # Section 3: Theorem 3.1 and Table 1
  # From here on the rows do without the assumption that x̄ is the only root of the cubic. That
  # claims more, and is quicker to prove. With it, x_bar is x̄ and `x alone` is E₀.
  thm3.1:
    location: Theorem 3.1
    statement: >-
      With L = (λ₂ − 1)/c₂: if L ≤ u, there is no interior steady state and E₀ attracts everything.
    given: [lambda2 > 1, L <= u]
    <<: &case_1 {equilibria: {where: interior, count: 0}, orbits: x alone}
    note: *restored
  table1-case1:
    location: Table 1
    statement: "Case 1 occurs: there is no interior steady state and E₀ attracts everything."
    panel: table1.row1
    equilibria: [{where: boundary, types: [stable]}, {where: interior, count: 0}]
    orbits: x alone
  table1-case2:
    location: Table 1
    statement: "Case 2 occurs: one stable interior steady state attracts every positive orbit."
    panel: table1.row2
    <<: &case_2 {equilibria: {where: interior, types: [stable]}, orbits: coexistence}
  table1-case3:
    location: Table 1
    statement: >-
      Case 3 occurs: the stable manifold of the one interior steady state, which is non-hyperbolic,
      separates its basin from that of E₀.
    panel: table1.row3
    parts:
      - about: the steady states
        equilibria: [{where: boundary, types: [stable]}, {where: interior, types: [saddle-node]}]
      - &basins {about: the shape of the basins, python: manifold-separates}
  table1-case4:
    location: Table 1
    statement: >-
      Case 4 occurs: the stable manifold of a saddle separates the basins of E₀ and of a stable
      interior steady state.
    panel: table1.row4
    parts:
      - about: the steady states
        equilibria: [{where: boundary, types: [stable]}, {where: interior, order: [stable, saddle]}]
      - *basins
  table1-case5:
    location: Table 1
    statement: In case 5 the stable interior steady state attracts one region, and E₀ the other.
    values: {m: 2, u: 0.5, c1: 1, c2: 0.5, lambda1: 9, lambda2: 5}
    given: [theorem_3_3, x_only < L, {where: interior, types: [stable, non-hyperbolic]}]
    equilibria: {where: boundary, type: stable}
    finding: case-5-limit
    note: >-
      These values are ours, and meet Theorem 3.3(a)(iii). That theorem has x̄ < L, so its proof
      rightly says that E₀ is a saddle.
    correction:
      statement: E₀ is a saddle there. The other region converges to the non-hyperbolic steady state.
      given: []
      values: {}
      panel: table1.row5
      parts:
        - about: the steady states
          equilibria:
            - {where: boundary, types: [saddle]}
            - {where: interior, types: [stable, saddle-node]}
        - *basins
  table1-case6:
    location: Table 1
    statement: >-
      Case 6 occurs: the stable manifold of a saddle separates the basins of two stable interior
      steady states.
    panel: table1.row6
    parts:
      - {about: the steady states, equilibria: {where: interior, order: [stable, saddle, stable]}}
      - *basins

  # Section 3: m ≤ u
  small-m-nullcline:
    location: Section 3
    statement: If m ≤ u, the x-nullcline falls and is convex for x > u.
    given: m <= u < x
    holds: [dq_1(x) < 0, "diff(dq_1(x), x) > 0"]
    note: *restored
  thm3.2-a:
    location: Theorem 3.2(a)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u: if m ≤ u and x̄ < L, one stable interior steady state attracts every
      positive orbit (case 2).
    given: [theorem_3_2, x_bar < L]
    <<: *case_2
    note: &by_proof >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from the proof. The type of E₀ is in the row e0-stability.
  thm3.2-b-i:
    location: Theorem 3.2(b)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u: if m ≤ u, x̄ > L and the nullclines stay apart, there is no interior
      steady state and E₀ attracts everything (case 1).
    given: [theorem_3_2, x_bar_above_L]
    parts:
      - about: an interior steady state would be a point where they meet
        given: [x' = x, y' = y]
        holds: [u < x < L, q_1(x) = q_hat(x)]
        examples: {m: 2, u: 2, c1: 1, c2: 3, lambda1: 9, lambda2: 20, x: 4, y: 7}
      - &none_inside
        {about: without one E₀ attracts, given: {where: interior, count: 0}, orbits: x alone}
    note: *by_proof
  thm3.2-b-ii:
    location: Theorem 3.2(b)(ii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u: if m ≤ u, x̄ > L and the nullclines touch, there is one interior
      steady state, which is non-hyperbolic, and every orbit tends to it or to E₀ (case 3).
    for_all: z
    # H is q̂₂ − q₁ times a positive factor.
    given: [theorem_3_2, x_bar_above_L, u < z < L, H(z) = 0, dH(z) = 0]
    <<: &case_3
      equilibria: {where: interior, types: [saddle-node]}
      orbits: &either_end [coexistence, x alone]
    examples: {m: 2, u: 2, c1: 1, c2: 3, lambda1: 9, lambda2: 20, z: 4}
    ranges: {m: [1, 2], u: [1.5, 3], c1: [1, 3], c2: [2, 5], z: [4, 8]}
    note: &by_proof_with_basins >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from the proof. That a stable manifold separates the basins can only be sampled, and is left
      to the rows of Table 1. The type of E₀ is in the row e0-stability.
  thm3.2-b-iii:
    location: Theorem 3.2(b)(iii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u: if m ≤ u, x̄ > L and the nullclines cross, there are a stable interior
      steady state and then a saddle, and every orbit tends to one of them or to E₀ (case 4).
    for_all: z
    given: [theorem_3_2, x_bar_above_L, u < z < L, q_1(z) < q_hat(z)]
    <<: &case_4 {equilibria: {where: interior, order: [stable, saddle]}, orbits: *either_end}
    note: *by_proof_with_basins
  proof3.2-determinant:
    location: Proofs of Theorems 3.2 and 3.3
    statement: At an interior steady state where q₁ falls, a < 1 and det J < ad < 1.
    <<: *at_a_steady_state
    given: [x' = x, y' = y, dq_1(x) < 0]
    holds: [a < 1, a*d - b*c < a*d < 1]

  # Section 3: m > u and the cubic H
  h-definition:
    location: Section 3, definition of H
    statement: The expanded cubic H equals (q̂₂ − q₁)(x − u)(m + x).
    given: [m > u, u < x < L]
    holds: H(x) = (q_hat(x) - q_1(x))*(x - u)*(m + x)
    examples: {m: 2, u: 0.5, c1: 0.5, c2: 0.5, lambda1: 8.5, lambda2: 5, x: 2}
    finding: factor-in-h
    note: *restored
    correction:
      statement: The expanded cubic is c₁ times that product.
      holds: H(x) = c1*(q_hat(x) - q_1(x))*(x - u)*(m + x)
  h-derivative:
    location: Section 3
    statement: The derivative of the expanded cubic is as the text gives it.
    holds: dH(x) = 3*e*x^2 + 2*(e*(m - u) + K - lambda1)*x + (m - u)*K - m*u*e
    note: *restored
  h-roots:
    location: Section 3
    statement: >-
      H vanishes at each interior steady state, and each positive root below x̄ and (λ₂ − 1)/c₂
      gives one.
    parts:
      - {given: [x' = x, y' = y], holds: [H(x) = 0, u < x < L]}
      - given: [H(x) = 0, x < L]
        holds: [q_hat(x) > 0, "f1(x, q_hat(x)) = x", "f2(x, q_hat(x)) = q_hat(x)"]
        examples: {m: 2, u: 0.5, c1: 1, c2: 0.5, lambda1: 9, lambda2: 5, x: 3}
    note: *restored
  h-slope:
    location: Section 3
    statement: At an interior steady state, H′ = (q̂₂′ − q₁′)(x − u)(m + x).
    given: [m > u, x' = x, y' = y]
    holds: dH(x) = (-c2 - dq_1(x))*(x - u)*(m + x)
    examples: {m: 2, u: 0.5, c1: 0.5, c2: 0.5, lambda1: 4.875, lambda2: 3.5, x: 1, y: 2}
    finding: factor-in-h
    note: >-
      Here dH is H′ and dq₁ is q₁′. The text we worked from lost its digits; we restored those of
      the formulas here.
    correction:
      statement: H′ is c₁ times that product, and so has the same sign.
      holds: dH(x) = c1*(-c2 - dq_1(x))*(x - u)*(m + x)
  h-at-u:
    location: Section 3
    statement: H(u) < 0.
    holds: H(u) < 0
    note: *restored
  h-at-ends:
    location: Proofs of Theorems 3.3 and 3.4
    statement: "With L = (λ₂ − 1)/c₂ > u: H(x̄) > 0 if x̄ < L, and H(L) < 0 if x̄ > L."
    given: u < L
    parts:
      - {given: x_bar < L, holds: H(x_bar) > 0}
      - {given: x_bar_above_L, holds: H(L) < 0}
    note: *restored

  # Section 3: c₁c₂ < 1
  thm3.3-a:
    location: Theorem 3.3(a)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1 and x̄ < L, there is an interior steady state.
    given: [theorem_3_3, x_bar < L]
    equilibria: {where: interior, at_least: 1}
    note: *restored
  thm3.3-a-i:
    location: Theorem 3.3(a)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1, x̄ < L and H has a single zero in (u, x̄), one
      interior steady state attracts every positive orbit (case 2).
    given: [theorem_3_3, x_bar < L]
    parts:
      - about: each interior steady state is a zero of H in (u, x̄)
        given: [x' = x, y' = y]
        holds: [u < x < x_bar, H(x) = 0]
      - about: a single one attracts
        given: {where: interior, count: 1}
        equilibria: {where: interior, each: [stable, non-hyperbolic]}
        orbits: coexistence
    note: >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from the proof. No eigenvalue exceeds 1, but one can equal 1 (row proof3.3-a-i).
  thm3.3-a-ii:
    location: Theorem 3.3(a)(ii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1, x̄ < L and H has a positive peak and then a
      negative trough in (u, x̄), a saddle lies between two stable interior steady states, and every
      positive orbit tends to one of the three (case 6).
    for_all: [z1, z2]
    given: [theorem_3_3, x_bar < L, u < z1 < z2 < x_bar, dH(z1) = 0, dH(z2) = 0, H(z1) > 0 > H(z2)]
    equilibria: {where: interior, order: [stable, saddle, stable]}
    orbits: coexistence
    note: *by_proof_with_basins
  thm3.3-a-iii:
    location: Theorem 3.3(a)(iii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1, x̄ < L and H vanishes at its peak or at its
      trough in (u, x̄), there are a non-hyperbolic and a stable interior steady state, and
      every positive orbit tends to one of them (case 5).
    # z is the critical point where H vanishes: z₁ if it is the peak, and z₂ if it is the trough.
    for_all: z
    given: [theorem_3_3, x_bar < L, u < z < x_bar, H(z) = 0, dH(z) = 0]
    parts:
      - given: diff(dH(z), z) < 0
        equilibria: {where: interior, order: [saddle-node, stable]}
        orbits: coexistence
        examples: {m: 2, u: 0.5, c1: 1, c2: 0.5, lambda1: 9, lambda2: 5, z: 2}
        ranges: {m: [1, 4], u: [0.1, 0.4], c1: [0.5, 2], c2: [0.1, 0.5], z: [0.3, 1.5]}
      - given: diff(dH(z), z) > 0
        equilibria: {where: interior, order: [stable, saddle-node]}
        orbits: coexistence
        examples: {m: 6, u: 1, c1: 0.25, c2: 1, lambda1: 25, lambda2: 39, z: 6}
        ranges: {m: [2, 6], u: [0.2, 0.5], c1: [0.5, 2], c2: [0.1, 0.4], z: [2, 5]}
    note: >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from the proof, whose limits we follow where Table 1 differs. That a stable manifold separates
      the basins can only be sampled, and is left to the correction of the row table1-case5.
  thm3.3-b-i:
    location: Theorem 3.3(b)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1, x̄ > L and H < 0 on (u, L), there is no
      interior steady state and E₀ attracts everything (case 1).
    given: [theorem_3_3, x_bar_above_L]
    parts: &without_a_root
      - about: an interior steady state would be a root of H in (u, L)
        given: [x' = x, y' = y]
        holds: [u < x < L, H(x) = 0]
      - *none_inside
    note: *by_proof
  thm3.3-b-ii:
    location: Theorem 3.3(b)(ii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1, x̄ > L and H > 0 at a critical point in (u, L),
      there are a stable interior steady state and then a saddle, and every orbit tends to one of
      them or to E₀ (case 4).
    for_all: z
    given: [theorem_3_3, x_bar_above_L, u < z < L, dH(z) = 0, H(z) > 0]
    <<: *case_4
    note: *by_proof_with_basins
  thm3.3-b-iii:
    location: Theorem 3.3(b)(iii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ < 1, x̄ > L and H has a double root in (u, L), there
      is one interior steady state, which is non-hyperbolic, and every orbit tends to it or to E₀
      (case 3).
    for_all: z
    given: [theorem_3_3, x_bar_above_L, u < z < L, H(z) = 0, dH(z) = 0, "diff(dH(z), z) != 0"]
    <<: *case_3
    examples: {m: 6, u: 1, c1: 0.25, c2: 3, lambda1: 9, lambda2: 12, z: 3}
    ranges: {m: [2, 8], u: [0.2, 0.6], c1: [0.1, 0.3], c2: [1.5, 3], z: [0.5, 1.5]}
    note: *by_proof_with_basins
  proof3.3-a-i:
    location: Proof of Theorem 3.3(a)(i)
    statement: At the single zero x* of H in (u, x̄), H′(x*) > 0.
    given: [theorem_3_3, x_bar < L, {where: interior, count: 1}]
    equilibria: {where: interior, holds: dH(x) > 0}
    examples: {m: 8, u: 1, c1: 1, c2: 0.5, lambda1: 13.5, lambda2: 4}
    finding: triple-root
    note: >-
      Here dH is H′. The text we worked from lost its digits; we restored those of the formulas here.
  fig1:
    location: Figure 1
    <<: &lost_values
      statement: At the values given in the text, x̄ and the roots of H are as stated.
      unverifiable: >-
        The text we worked from lost those values. Our figure shows that each situation described
        does occur.

  # Section 3: c₁c₂ > 1
  h-negative-root:
    location: Section 3
    statement: If c₁c₂ > 1, H has a negative root, so there are at most two interior steady states.
    given: [u < L, m > u, c1*c2 > 1]
    parts:
      - holds: mirrored_root > 0
      - equilibria: {where: interior, at_most: 2}
    note: *restored
  thm3.4-a:
    location: Theorem 3.4(a)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ > 1 and x̄ < L, one stable interior steady state
      attracts every positive orbit (case 2).
    given: [theorem_3_4, x_bar < L]
    <<: *case_2
    note: *by_proof
  thm3.4-b-i:
    location: Theorem 3.4(b)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ > 1, x̄ > L and H < 0 on (u, L), there is no
      interior steady state and E₀ attracts everything (case 1).
    given: [theorem_3_4, x_bar_above_L]
    parts: *without_a_root
    note: *by_proof
  thm3.4-b-ii:
    location: Theorem 3.4(b)(ii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ > 1, x̄ > L and H > 0 at a critical point in (u, L),
      there are a stable interior steady state and then a saddle, and every orbit tends to one of
      them or to E₀ (case 4).
    for_all: z
    given: [theorem_3_4, x_bar_above_L, u < z < L, dH(z) = 0, H(z) > 0]
    <<: *case_4
    note: *by_proof_with_basins
  thm3.4-b-iii:
    location: Theorem 3.4(b)(iii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ > 1, x̄ > L and H has a double root in (u, L), there
      is one interior steady state, which is non-hyperbolic, and every orbit tends to it or to E₀
      (case 3).
    for_all: z
    given: &strong_tangency
      [theorem_3_4, x_bar_above_L, u < z < L, H(z) = 0, dH(z) = 0, "diff(dH(z), z) != 0"]
    <<: *case_3
    examples: &touching {m: 1, u: 0.5, c1: 1, c2: 3, lambda1: 4, lambda2: 6, z: 1}
    ranges: &near_touching {m: [1, 3], u: [0.2, 0.6], c1: [1, 3], c2: [1, 4], z: [0.6, 2]}
    note: >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from what is said of Figure 2(d); the proof describes case 5 instead (row proof3.4-b-iii).
      That a stable manifold separates the basins can only be sampled, and is left to Table 1's rows.
  proof3.4-b-iii:
    location: Proof of Theorem 3.4(b)(iii)
    statement: >-
      At this tangency there are two interior steady states, one non-hyperbolic and one stable.
    for_all: z
    given: *strong_tangency
    examples: *touching
    ranges: *near_touching
    equilibria: {where: interior, types: [non-hyperbolic, stable]}
    finding: one-state-at-tangency
    note: *restored
    correction:
      statement: "There is one, as Figure 2(d) is described: case 3."
      equilibria: {where: interior, types: [non-hyperbolic]}
      examples: *touching
  fig2: {location: Figure 2, <<: *lost_values}

  # Section 3: c₁c₂ = 1
  h-quadratic:
    location: Section 3
    statement: >-
      If c₁c₂ = 1, H is the quadratic that the text gives, and H(0) < 0. Its vertex x̂ is negative if
      Δ > 0, and positive if Δ < 0.
    given: [lambda2 > 1, m > u, c1*c2 = 1]
    parts:
      - holds: [H(x) = Delta*x^2 + (m - u)*K*x - m*u*K, H(0) < 0]
      - {given: Delta != 0, holds: [dH(x_hat) = 0, x_hat*Delta < 0]}
    note: *restored
  thm3.5-a-i:
    location: Theorem 3.5(a)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ > 0 and x̄ < L, one stable interior steady
      state attracts every positive orbit (case 2).
    given: [theorem_3_5, Delta > 0, x_bar < L]
    <<: *case_2
    note: &by_figures >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from what is said of Figures 3 and 4, and from the similar theorems. The type of E₀ is in the
      row e0-stability.
  thm3.5-a-ii:
    location: Theorem 3.5(a)(ii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ > 0 and x̄ > L, there is no interior steady
      state and E₀ attracts everything (case 1).
    given: [theorem_3_5, Delta > 0, x_bar_above_L]
    <<: *case_1
    note: *by_figures
  thm3.5-b-i:
    location: Theorem 3.5(b)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ < 0 and x̄ < L, one stable interior steady
      state attracts every positive orbit (case 2).
    given: [theorem_3_5, Delta < 0, x_bar < L]
    <<: *case_2
    note: *by_figures
  thm3.5-b-ii-first:
    location: Theorem 3.5(b)(ii), first part
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ < 0, x̄ > L and H > 0 at a vertex in (u, L),
      there are a stable interior steady state and then a saddle, and every orbit tends to one of
      them or to E₀ (case 4).
    given: [theorem_3_5, Delta < 0, x_bar_above_L, u < x_hat < L, H(x_hat) > 0]
    <<: *case_4
    note: &by_figures_with_basins >-
      The text we worked from lost its digits. We restored the formulas, and infer the case number
      from what is said of Figure 4, and from the similar theorems. That a stable manifold separates
      the basins can only be sampled, and is left to the rows of Table 1. The type of E₀ is in the
      row e0-stability.
  thm3.5-b-ii-second:
    location: Theorem 3.5(b)(ii), second part
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ < 0, x̄ > L and H = 0 at a vertex in (u, L),
      there is one interior steady state, which is non-hyperbolic, and every orbit tends to it or to
      E₀ (case 3).
    given: [theorem_3_5, Delta < 0, x_bar_above_L, u < x_hat < L, H(x_hat) = 0]
    <<: *case_3
    examples: {m: 2, u: 0.5, c1: 0.5, c2: 2, lambda1: 6.25, lambda2: 7}
    note: *by_figures_with_basins
  thm3.5-b-ii-third:
    location: Theorem 3.5(b)(ii), third part
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ < 0, x̄ > L and the vertex is outside (u, L)
      or below zero, there is no interior steady state and E₀ attracts everything (case 1).
    given: [theorem_3_5, Delta < 0, x_bar_above_L, x_hat <= u or x_hat >= L or H(x_hat) < 0]
    <<: *case_1
    note: *by_figures
  thm3.5-c-i:
    location: Theorem 3.5(c)(i)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ = 0 and x̄ < L, one stable interior steady
      state attracts every positive orbit (case 2).
    given: [theorem_3_5, Delta = 0, x_bar < L]
    <<: *case_2
    note: *by_figures
  thm3.5-c-ii:
    location: Theorem 3.5(c)(ii)
    statement: >-
      With L = (λ₂ − 1)/c₂ > u and m > u: if c₁c₂ = 1, Δ = 0 and x̄ > L, there is no interior steady
      state and E₀ attracts everything (case 1).
    given: [theorem_3_5, Delta = 0, x_bar_above_L]
    <<: *case_1
    note: *by_figures
  fig3:
    location: Figure 3
    <<: *lost_values
    statement: &with_delta At the values given in the text, x̄, Δ and the roots of H are as stated.
  fig4: {location: Figure 4, <<: *lost_values, statement: *with_delta}

  # Section 4
  eq4.1-cycle:
    location: Section 4, first model
    statement: The stocked Ricker model can have an attracting 2-cycle.
    model: elaydi_yakubu
    values: {p1: 1.5, p2: 2.2, q1: 1, q2: 1, alpha: 0.5}
    python: attracting-two-cycle
    note: >-
      The text we worked from has −p in the exponent, under which the second species always
      declines; we read +p. The values are ours.
  eq4.1-not-global:
    location: Section 4, first model
    statement: That 2-cycle does not attract every positive orbit.
    unverifiable: >-
      This is cited from other work. The exceptions may have zero area, which sampling cannot show.
  eq4.2-global:
    location: Section 4, second model
    statement: >-
      With every species stocked, one interior steady state attracts all positive orbits (n = 2).
    model: alsharawi_rhouma
    equilibria: {where: interior, count: 1}
    examples: {b1: 4, b2: 4, c11: 1, c12: 2, c21: 2, c22: 1, h1: 0.1, h2: 0.1}
    finding: both-stocked
    note: *restored
    correction:
      statement: "It holds when both species feel the same crowding: c₁₁ = c₂₁ and c₁₂ = c₂₂."
      given: [c11 = c21, c12 = c22]
      parts:
        - {about: orbits converge, orbits: coexistence}
        - about: two steady states are the same
          for_all: [s, t]
          given: [x1' = x1, x2' = x2, "at(x1', x1, s, x2, t) = s", "at(x2', x1, s, x2, t) = t"]
          holds: [s = x1, t = x2]
          examples: {b1: 1.5, b2: 1.5, c11: 1, c12: 1, c21: 1, c22: 1, h1: 0.5, h2: 0.5}
  eq2.2-count:
    location: Sections 2 and 4, (2.2)
    statement: With stocking alone there are at most two interior steady states.
    model: chow_jang_2_2
    equilibria: {where: interior, at_most: 2}
  eq2.2-saddle:
    location: Section 4, (2.2)
    statement: When (2.2) has two interior steady states, the smaller is a saddle.
    <<: &two_with_stocking
      model: chow_jang_2_2
      given: {where: interior, count: 2}
      examples: &two_states {c1: 2, c2: 2, lambda1: 4, lambda2: 4, h: 0.1}
      ranges: {c1: [1.5, 4], c2: [1.5, 3], lambda1: [3, 5], lambda2: [3.5, 6], h: [0.02, 0.2]}
      finding: species-exchanged
    equilibria: {where: interior, order: [saddle, stable]}
    note: We read “smaller” as smaller in x, the order that the paper uses elsewhere.
    correction:
      statement: The one with the smaller x is stable, and the other is the saddle.
      equilibria: {where: interior, order: [stable, saddle]}
  eq2.2-extinction:
    location: Section 4, (2.2)
    statement: >-
      When (2.2) has two interior steady states, one region converges to a steady state without x.
    <<: *two_with_stocking
    equilibria: {where: y alone, at_least: 1}
    correction:
      statement: The stocked species x never falls below h. It is y that can die out.
      given: []
      parts:
        - {may_be_zero: [x, y], holds: x' >= h}
        - values: *two_states
          equilibria: [{where: interior, count: 2}, {where: x alone, type: stable}]
  stocking-prevents-extinction:
    location: Section 4
    statement: Stocking removes the steady states on the y-axis, and x cannot die out.
    parts:
      - equilibria: {holds: x > 0}
      - {may_be_zero: [x, y], holds: x' >= u}
  eq2.3-exclusion:
    location: Section 4, (2.3)
    statement: Without stocking, y drives out a small population x.
    model: chow_jang_2_3
    given: lambda2 > 1
    parts:
      - {about: y alone is stable, equilibria: {where: y alone, type: stable}}
      - {about: a small x keeps shrinking, given: x < m/(2*lambda1), holds: x' < x/2}
  eq2.3-count:
    location: Sections 2 and 4, (2.3)
    statement: >-
      Without stocking there are at most two interior steady states, and of two, the smaller is a
      saddle and the larger stable.
    model: chow_jang_2_3
    parts:
      - equilibria: {where: interior, at_most: 2}
      - {given: {where: interior, count: 2}, equilibria: {where: interior, order: [saddle, stable]}}
