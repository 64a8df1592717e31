format: 2
label: Kang
authors: [Yun Kang]
title: Competition can rescue endangered species subject to strong Allee effects
venue: >-
  Preprint of "Scramble competitions can rescue endangered species subject to strong Allee effects",
  Mathematical Biosciences 241 (2013), 75–87
caveat: We worked from the preprint; the journal version may differ.
question: Can competition help two species that would each boom and crash to extinction alone?
answer: "Yes: each holds the other's booms down, and so both can persist."
model: kang

let:
  # Sections 2 to 5 allow any Allee factor. A quadratic can match the factor's value and first two
  # derivatives at a point, or two values and a slope, so a formula in these that is true of every
  # quadratic is true of every factor. I is x's factor, and K is y's where the two differ.
  I(z): c0 + c1*z + c2*z^2
  K(z): d0 + d1*z + d2*z^2
  L(z): diff(I(z), z)/I(z)
  LK(z): diff(K(z), z)/K(z)
  X: at(x', m1, 0)*I(x)                    # (1)
  Y: at(y', m2, 0)*K(y)                    # (2)
  F: log(at(x', m1, 0)/x) + log(I(x))
  G: log(at(y', m2, 0)/y) + log(K(y))
  X_s: at(x', m, 0)*I(x)                   # (5)
  Y_s: at(y', m, 0)*I(y)                   # (6)
  E_x: log(at(x', m, 0)/x)                 # their exponents
  E_y: log(at(y', m, 0)/y)
  h(z): exp(r*(1 - z))*I(z)                # (3)
  h_s(z): exp(r - (r + a)*z)*I(z)          # (7)
  mean: at((X_s + Y_s)/2, x, u + v, y, u - v)
  half_gap: at((X_s - Y_s)/2, x, u + v, y, u - v)
  plus: exp(r - (r + a)*u + (a - r)*v)*I(u + v)
  minus: exp(r - (r + a)*u + (r - a)*v)*I(u - v)

  # Section 6: predator saturation. g and f are the logarithms of growth per head in (17) and (18).
  S(z): exp(-m/(1 + b*z))                  # its factor I
  g(z): r*(1 - z) - m/(1 + b*z)
  f(z): r - (r + a)*z - m/(1 + b*z)
  U(z): z*exp(g(z))                        # the paper's u
  U_s(z): z*exp(f(z))
  rise(z): 1 + z*diff(g(z), z)             # has the sign of u′
  rise_s(z): 1 + z*diff(f(z), z)
  peak: {root: z, of: rise(z)}             # C
  peak_s: {root: z, of: rise_s(z)}
  D(w): diff(w, N) + w*diff(g(N), N)       # differentiates w·exp(g), and divides by exp(g)
  A_1: (r*(b - 1) - sqrt(r^2*(b + 1)^2 - 4*b*m*r))/(2*r*b)
  A_2: (r*(b - 1) + sqrt(r^2*(b + 1)^2 - 4*b*m*r))/(2*r*b)
  u1: (r*(b - 1) - a - sqrt((r*b + r + a)^2 - 4*m*b*(r + a)))/(2*b*(r + a))
  u2: (r*(b - 1) - a + sqrt((r*b + r + a)^2 - 4*m*b*(r + a)))/(2*b*(r + a))
  radicand: (r - a)^2*(a + r + r*b)^2 - 4*m*b*r^2*(r - a)
  x_star: ((r - a)*(a - r + r*b) - sqrt(radicand))/(2*r*b*(r - a))
  y_star: ((r - a)*(a - r + r*b) + sqrt(radicand))/(2*r*b*(r - a))
  alone_bound: r^2*(b + 1)^2/(4*m*r)
  diagonal_bound: (r*b + r + a)^2/(4*m*(a + r))
  pair_bound: (r - a)^2*(a + r + r*b)^2/(4*m*r*(r - a))
  proof_bound: (r - a)^2*(a + r + r*b)^2/(4*m*r*(r + a))
  transverse(z): 1 + (m*b/(1 + b*z)^2 - r + a)*z
  P: log(x'/x)
  Q: log(y'/y)

# No formula gives A1, u_M, across, overtaking or b_crisis; the package's papers/kang computes them.
regimes:
  essential_extinction:
    {name: H3, family: alone, given: u_M < A1, says: "a species alone has essential extinction, u(M) < A₁"}
  bistability:
    {name: H4, family: alone, given: u_M > A1, says: "a species alone can persist, u(M) > A₁"}
  coexistence: {name: an attractor on y = x, family: together, given: across < 0}
  no_coexistence: {name: no attractor on y = x, family: together, given: across >= 0}
  two_part_basins: {name: basins with a part on either side of y = x, given: overtaking < 0}
  allee: {family: hypothesis, given: [r < m, 1 < b < alone_bound]}
  allee_on_diagonal: {family: hypothesis, given: [r < m, 1 + a/r < b < diagonal_bound]}
  H2: {family: hypothesis, given: [r < m, 1 < b < alone_bound, rise(A_2) < 0]}
  # Ours: x* and y* are real and distinct, with a positive sum and a positive product.
  pair:
    family: hypothesis
    given: [a < r < a + r*b, 4*m*b*r^2 < (r - a)*(a + r + r*b)^2, (r - a)*(a + r*b) < m*r*b]
  no_pair:
    family: hypothesis
    given: >-
      r <= a or a + r*b <= r or 4*m*b*r^2 >= (r - a)*(a + r + r*b)^2 or (r - a)*(a + r*b) >= m*r*b

figures:
  fig1:
    title: The one-species map under essential extinction and under bistability
    model: kang_17
    show: landmarks
    starts: [C]
    ylabel: $u(N)$
    note: The text we worked from states H4 with A₂; we use A₁, as its Section 4 does.
    until: 12
    why: >-
      The paper's figure is a schematic, with no values. We draw its model (17) with the r and m of
      Section 6.1, on either side of b*.
    reconstructed: {r: 4.5, m: 5}
    panels:
      a: {regime: [essential_extinction], reconstructed: {b: 10}}
      b: {regime: [bistability], reconstructed: {b: 6}}

  fig2:
    title: Coexistence of two species that would each die out alone
    show: basins
    titles: basins
    colours: {extinction: "#ff0000", coexistence: "#0000ff", x alone: "#00ffff", y alone: "#000000"}
    grid: 1024
    printed: {r: 4.5, m: 5, a: 2.5, b: 10}
    panels:
      a:
        show: portrait
        title: attractors
        basins: false
        nullclines: false
        separatrices: false
        regime: [essential_extinction, coexistence]
        window: {x: [0, 1.5], y: [0, 1.5]}
      b: {regime: [essential_extinction, coexistence]}

  fig3:
    title: Basins of attraction as b grows
    show: basins
    titles: $b$ = {b}
    height: 106
    colours: {extinction: "#ff0000", coexistence: "#0000ff", x alone: "#00ffff", y alone: "#000000"}
    note: >-
      No start lies exactly on the invariant line y = x, and a set on that line counts only if it
      also attracts across it.
    grid: 1024
    why: >-
      The text gives no panel's b: only the range 2 to 13, whose ends we take for (a) and (h),
      extinction in (h), and basins whose two parts touch in (c) to (e), as they do for b from about
      4.5 to 6.2.
    printed: {r: 4.5, m: 5, a: 2.5}
    panels:
      a: {regime: [bistability, no_coexistence], reconstructed: {b: 2}}
      b: {regime: [bistability, no_coexistence], reconstructed: {b: 4}}
      c: {regime: [bistability, no_coexistence, two_part_basins], reconstructed: {b: 5}}
      d: {regime: [bistability, no_coexistence, two_part_basins], reconstructed: {b: 5.5}}
      e: {regime: [bistability, no_coexistence, two_part_basins], reconstructed: {b: 6}}
      f: {regime: [bistability, coexistence], reconstructed: {b: 8}}
      g: {regime: [essential_extinction, coexistence], reconstructed: {b: 12}}
      h: {regime: [essential_extinction, no_coexistence], reconstructed: {b: 13}}

  figS1:
    title: Orbit diagrams against b, alone and on the diagonal
    show: critical_orbits
    vary: {b: [b_min, b_max]}
    points: 1200
    kept: 120
    why: &range A figure of ours, over a range that holds every threshold.
    panels:
      a: {printed: {r: 4.5, m: 5, a: 2.5}, reconstructed: {b_min: 1, b_max: 15}}

  figS2:
    title: Lyapunov exponents along and across the diagonal
    uses: [figS1]
    show: diagonal_exponents
    points: 1200
    steps: 20000
    ylim: [-1.5, 1.5]
    mark:
      fold alone: b_fold
      crisis alone: b_crisis
      fold on $y = x$: b_fold_diagonal
      crisis on $y = x$: b_crisis_diagonal

  figS3:
    title: Basin shares against b
    show: shares
    vary: {b: [b_min, b_max]}
    merge: true
    omit: extinction
    mark:
      fold alone: b_fold
      crisis alone: b_crisis
      fold on $y = x$: b_fold_diagonal
      crisis on $y = x$: b_crisis_diagonal
    note: The curves for x alone and y alone coincide, by symmetry.
    points: 29
    grid: 128
    why: *range
    panels:
      a: {printed: {r: 4.5, m: 5, a: 2.5}, reconstructed: {b_min: 1, b_max: 15}}

  figS4:
    title: Where competition rescues
    show: rescue
    vary: {a: [0, a_max], b: [0, b_max]}
    curves: {$a = r$: a = r}
    xlabel: competition $a$
    points: 200
    steps: 2000
    why: *range
    panels:
      a: {printed: {r: 4.5, m: 5}, reconstructed: {a_max: 5, b_max: 16}}

# In Sections 2 to 5 a row is proved only if it is proved for every factor. What is checked for
# predator saturation alone is sampled, and says so.
claims:
  # Section 2: the general model
  lemma2.1-invariance:
    location: Lemma 2.1
    statement: The quadrant, its interior and both axes are invariant.
    <<: &two_factors
      model: kang_1_2
      for_all: &coefficients [c0, c1, c2, d0, d1, d2]
      any_sign: *coefficients
    given: [I(x) > 0, K(y) > 0]
    holds: [X > 0, Y > 0, at(X, x, 0) = 0, at(Y, y, 0) = 0]
  lemma2.1-bound:
    location: Lemma 2.1
    statement: After one step each species is at most exp(r − 1)/r, with its own r.
    <<: *two_factors
    given: [0 < I(x) <= 1, 0 < K(y) <= 1]
    holds: [log(r1*x) + F <= r1 - 1, log(r2*y) + G <= r2 - 1]
  eq3:
    location: Section 2.1, (3)
    statement: On either axis, (1)–(2) reduces to the one-species map.
    <<: *two_factors
    holds: [at(X, y, 0) = x*exp(r1*(1 - x))*I(x), at(Y, x, 0) = y*exp(r2*(1 - y))*K(y)]
  h4:
    location: Section 2.1, Condition H4
    statement: A species that meets H2 and has u(M) > A₂ is bistable.
    model: kang_17
    for_all: [w, z]  # w is A₂, at which u falls by H2
    given: [rise(w) < 0, z > w, rise(z) > 0]
    equilibria: {where: origin, type: stable}  # one of the two attractors
    note: >-
      As M ≥ A₂ = u(A₂), it needs u to rise somewhere beyond A₂. For any factor, H1 makes u fall
      beyond C. This row and its correction are checked for predator saturation.
    finding: h4
    correction:
      statement: H4 should read u(M) > A₁, as it does in Section 4.
      for_all: []
      given: []
      python: bistable
  scenario1:
    location: Section 2.1, scenario 1
    statement: Under H2 and H3, almost every orbit of one species dies out.
    python: essential-extinction
    note: &saturation >-
      The text allows any Allee factor; this is checked for predator saturation only.
  scenario2:
    location: Section 2.1, scenario 2
    statement: Under H2 and H4 a species persists from [A₁, A_b] and dies out from elsewhere.
    python: bistable
    note: &saturation_h4 >-
      The text allows any Allee factor; this is checked for predator saturation only. H4 is read as
      in Section 4, with A₁.

  # Section 3: attractors on the boundary
  boundary-equilibria:
    location: Section 3
    statement: >-
      Under H1 and H2 there are five boundary equilibria, and the positive ones lie below 1.
    model: kang_17  # each axis carries the one-species map
    parts:
      - {about: the number, given: allee, equilibria: {where: interior, count: 2}, solver: false}
      - about: for any factor, that they lie below 1
        for_all: i
        given: [i < 1, at(N'/N, m, 0)*i = 1]
        examples: {N: 0.5}
        holds: N < 1
    note: The text allows any Allee factor; the number is checked for predator saturation only.
  thm3.1-origin:
    location: Theorem 3.1
    statement: The origin is an attractor, whose basin holds every start below both thresholds.
    parts:
      - about: for any factor, that the origin is stable
        <<: *two_factors
        given: [0 < exp(r1)*I(0) < 1, 0 < exp(r2)*K(0) < 1]
        holds:
          - 0 < at(diff(X, x), x, 0, y, 0) < 1
          - 0 < at(diff(Y, y), x, 0, y, 0) < 1
          - at(diff(X, y), x, 0) = 0
      - {about: the basin, python: below-both-thresholds}
    note: The text allows any Allee factor; the basin is checked for predator saturation only.
  thm3.1-axes:
    location: Theorem 3.1
    statement: A species that meets H4 has an attractor on its axis.
    python: axes-attract
    note: *saturation_h4
  eq4:
    location: Proof of Theorem 3.1, (4)
    statement: The printed Jacobian at the origin.
    <<: *two_factors
    holds:
      - at(diff(X, x), x, 0, y, 0) = exp(r1)*I(0) and at(diff(X, y), x, 0, y, 0) = 0
      - at(diff(Y, y), x, 0, y, 0) = exp(r2)*K(0) and at(diff(Y, x), x, 0, y, 0) = 0
  proof3.1-order:
    location: Proof of Theorem 3.1
    statement: F(0, y) falls as y grows, from a negative value at y = 0; and so does G(x, 0) in x.
    <<: *two_factors
    given: &strong [r1 + log(I(0)) < 0, r2 + log(K(0)) < 0]
    holds: [diff(F, y) < 0, at(F, x, 0, y, 0) < 0, diff(G, x) < 0, at(G, x, 0, y, 0) < 0]
  proof3.1-derivatives:
    location: Proof of Theorem 3.1
    statement: The printed first and second derivatives of F and G.
    <<: *two_factors
    holds:
      - diff(F, x) = -r1 + L(x) and diff(diff(F, x), x) = diff(L(x), x)
      - diff(F, y) = -a1 and diff(diff(F, y), y) = 0
      - diff(G, x) = -a2 and diff(diff(G, x), x) = 0
      - diff(G, y) = -r2 + LK(y) and diff(diff(G, y), y) = diff(LK(y), y)
  proof3.1-exponent:
    location: Proof of Theorem 3.1
    statement: >-
      The printed term that is added to F(0, y₁) in the external exponent is right, and negative.
    model: kang_1_2
    for_all: [slope, c0, c1, c2, d0, d1, d2]  # slope is I′/I at y₁
    any_sign: *coefficients
    given: [slope > r2, diff(LK(y), y) < 0]
    holds:
      - >-
        diff(diff(F, y), y) - diff(F, y)*diff(diff(G, y), y)/(-r2 + slope)
        = a1*diff(LK(y), y)/(-r2 + slope) < 0
    note: The term for the other axis is the same with the species exchanged.
  cor3.1:
    location: Corollary 3.1
    statement: >-
      If both species meet H4 there are at least three attractors: the origin and one on each axis.
    parts: [{python: below-both-thresholds}, {python: axes-attract}]
    note: *saturation_h4
  note3-invasion:
    location: Note after Corollary 3.1
    statement: A rare species declines, whatever its rival's density.
    <<: *two_factors
    given: *strong
    holds: [at(F, x, 0) < 0, at(G, y, 0) < 0]

  # Section 4: extinction of two equal species
  prop4.1-invariance:
    location: Proposition 4.1
    statement: The line y = x is invariant, and on it the system is the map (7).
    <<: &one_factor {for_all: &c [c0, c1, c2], any_sign: *c}
    holds: [at(X_s, y, x) = x*h_s(x), at(Y_s, y, x) = x*h_s(x)]
  prop4.1-1:
    location: Proposition 4.1, item 1
    statement: If growth per head on y = x is always below 1, every orbit there dies out.
    python: diagonal-dies
    note: *saturation
  prop4.1-order:
    location: Proposition 4.1, item 2
    statement: If h_s(C_s) > 1, (7) has two equilibria, with 0 < A₁ < u₁* < u₂* < A₂ < 1.
    model: kang_18
    given: [H2, u' > u]
    holds: 0 < A_1 < u1 < u2 < A_2 < 1  # cor6.1-2 shows that u1 and u2 are the equilibria
    solver: false
    note: *saturation
  prop4.1-extinction:
    location: Proposition 4.1, item 2
    statement: If u_s(M_s) < u₁*, almost every orbit on y = x dies out.
    python: diagonal-essential-extinction
    note: *saturation
  prop4.1-persistence:
    location: Proposition 4.1, item 2
    statement: >-
      If u_s(M_s) > u₁*, orbits persist in [u₁*, u_b], where u_b is the largest preimage of u₁*
      under u.
    model: kang_18
    values: {r: 4.5, m: 5, a: 2.5, b: 10}
    given: [H2, U_s(U_s(peak_s)) > u1, u > u1, U(u) > u1]
    holds: u' >= u1
    examples: {u: 1.5}
    note: >-
      An orbit that falls below u₁* dies out. This row and its correction are checked for predator
      saturation.
    finding: preimage
    correction:
      statement: The preimage should be taken under u_s, the map on y = x.
      python: diagonal-bistable
  proof4.1-bound:
    location: Proof of Proposition 4.1
    statement: On y = x, orbits enter [0, exp(r − 1)/(r + a)], and C_s < C.
    <<: *one_factor
    parts:
      - {given: 0 < I(x) <= 1, holds: "log((r + a)*x) + at(E_x, y, x) + log(I(x)) <= r - 1"}
      - about: u_s falls wherever u does not rise
        given: [I(x) > 0, diff(at(X_s, y, 0), x) <= 0]
        holds: diff(at(X_s, y, x), x) < 0
  proof4.1-critical-alone:
    location: Proof of Proposition 4.1
    statement: >-
      At the critical point C of u, I′/I = C/(rC − 1); and likewise for u_s, with r + a for r.
    model: kang_17
    given: [allee, rise(N) = 0]
    holds: diff(S(N), N)/S(N) = N/(r*N - 1)
    examples: {r: 3.6, m: 5, b: 8, N: 0.5}
    finding: proof4.1
    correction:
      statement: Both fractions are the other way up.
      <<: *one_factor
      model: kang
      given: I(x) > 0
      parts:
        - {given: "diff(log(at(X_s, y, 0)), x) = 0", holds: L(x) = (r*x - 1)/x}
        - {given: "diff(log(at(X_s, y, x)), x) = 0", holds: L(x) = ((r + a)*x - 1)/x}
  proof4.1-origin:
    location: Proof of Proposition 4.1
    statement: If exp(r)·I(0) < 1 then −ln I(0) < r.
    for_all: k  # −ln I(0)
    given: exp(r - k) < 1
    holds: k < r
    examples: {r: 4.5, k: 5}
    note: Here k is −ln I(0).
    finding: proof4.1
    correction: {statement: Then −ln I(0) > r., holds: k > r}
  note4.1-h2:
    location: Note after Proposition 4.1
    statement: If (3) meets H2 and h_s(C_s) > 1, then (7) meets H2.
    model: kang_18
    given: [H2, rise_s(u) = 0, u' > u]
    holds: 0 < u1 < u < u2
    solver: false
    note: >-
      C_s is the critical point of u_s, as Section 4 defines it. The text allows any Allee factor;
      this is checked for predator saturation only.
  note4.1:
    location: Note after Proposition 4.1
    statement: Without a strong Allee effect alone, there is none on y = x.
    given: allee_on_diagonal
    holds: [r < m, 1 < b < alone_bound]
    solver: false
    note: *saturation
  thm4.1-extinction:
    location: Theorem 4.1
    statement: If the map on y = x has no positive equilibrium, at least one species dies out.
    python: one-dies-without-diagonal
    note: *saturation
  thm4.1-essential:
    location: Theorem 4.1
    statement: >-
      If that map has no positive equilibrium and also meets H2 and H3, almost every orbit dies out.
    model: kang_18
    given: [{where: interior, count: 0}, allee_on_diagonal]
    orbits: {end: extinction, almost: true}
    note: >-
      H2 asks for two positive equilibria, whatever the factor. This row and its correction are
      checked for predator saturation.
    finding: thm4.1
    correction:
      statement: It is the one-species map (3) that should meet H2 and H3, as in the proof.
      python: both-die-without-diagonal
  proof4.1-product:
    location: Proof of Theorem 4.1
    statement: The product xy grows by the factor h_s(x)·h_s(y).
    holds: E_x + E_y = (r - (r + a)*x) + (r - (r + a)*y)  # I(x)·I(y) is common to both sides
  note4.1-most:
    location: Introduction and Discussion, item 2
    statement: If r + a is too large, both species die out from most starts.
    unverifiable: >-
      Neither "too large" nor "most" is defined. Under H4 each axis keeps its attractor for every a.
  thm4.2:
    location: Theorem 4.2
    statement: >-
      Under H1 to H3 with r < a, one species dies out off y = x, and the other has essential
      extinction.
    python: doomed-rivals
    note: *saturation
  proof4.2-ratio:
    location: Proof of Theorem 4.2
    statement: The printed ratio x/y after one step, which is smaller if x < y and r < a.
    <<: *one_factor
    parts:
      - holds: E_x - E_y = (a - r)*(x - y)
      - {given: [x < y, r < a, 0 < I(x) < I(y)], holds: I(x)/I(y)*exp(E_x - E_y) < 1}
  eq9:
    location: Proof of Theorem 4.2, (9)
    statement: The printed Jacobian at an equilibrium on the y-axis.
    <<: *one_factor
    holds:  # at an equilibrium h(y) = 1
      - at(diff(X_s, x), x, 0) = exp(r - a*y)*I(0) and at(diff(X_s, y), x, 0) = 0
      - at(diff(Y_s, x), x, 0) = -a*y*h(y) and at(diff(Y_s, y), x, 0) = (1 + y*(L(y) - r))*h(y)
  note4.2:
    location: Note after Theorem 4.2, and Discussion
    statement: If r < a, two equal species do not coexist off y = x.
    python: behind-dies
    note: Checked for predator saturation with r < m only.

  # Section 5: coexistence of two equal species
  thm5.1-every-orbit:
    location: Theorem 5.1 and Corollary 6.2
    statement: >-
      The interval [u₁*, u_b] on y = x is asymptotically stable if the sum of transverse growth
      rates is negative on any orbit in it.
    <<: *one_factor
    # x stands for u₁*, where growth per head rises through 1. Its orbit is one of those meant.
    given: [I(x) > 0, "diff(log(h_s(x)), x) >= 0", abs(1 + (L(x) - r + a)*x) <= 1]
    holds: abs(at(diff(X_s, x) - diff(X_s, y), y, x)) <= h_s(x)
    note: >-
      The orbits include the one that stays at u₁*. There I′/I ≥ r + a for any factor, so every term
      of the sum is positive.
    finding: thm5.1
    correction:
      statement: >-
        With predator saturation, if the exponent across y = x is clearly negative on the attractor
        inside that interval, most starts close beside it lead to coexistence, though its basin may
        be riddled.
      python: rescue
  eq10:
    location: Proof of Theorem 5.1, (10)
    statement: The printed system in the mean u and half-difference v.
    unverifiable: >-
      The text we worked from runs the two equations together, with factors 1/(2u) and 1/(2v). It
      was probably damaged in extraction.
    correction:
      statement: With factors u/2 and v/2, the two equations follow from (5)–(6).
      <<: &rotated {for_all: [u, v, c0, c1, c2], any_sign: [v, c0, c1, c2]}
      holds:
        - mean = u/2*(plus + minus) + v/2*(plus - minus)
        - half_gap = u/2*(plus - minus) + v/2*(plus + minus)
  eq11:
    location: Proof of Theorem 5.1, (11)
    statement: The printed linearisation about y = x.
    <<: *rotated
    holds:
      - at(mean, v, 0) = u*h_s(u) and at(diff(mean, v), v, 0) = 0
      - at(half_gap, v, 0) = 0 and at(diff(half_gap, v), v, 0) = h_s(u)*(1 + (L(u) - r + a)*u)
  eq12:
    location: Proof of Theorem 5.1, (12)
    statement: Along a persistent orbit on y = x, the logarithm of growth per head averages to zero.
    parts:
      - <<: *one_factor
        about: for any factor, that the sum up to t is ln(u(t + 1)/u(0))
        holds: at(X_s, y, x)/x = h_s(x)
      - {about: that u stays away from zero, python: diagonal-persists}
    note: >-
      The text writes a sum. We read it as a time average, as in a Lyapunov exponent; the sum itself
      is bounded but need not vanish. Persistence is checked for predator saturation only.

  # Section 6: predator saturation
  sec6-h1:
    location: Section 6, item 1; proof of Corollary 6.3
    statement: Predator saturation meets H1, with the printed I′/I and its derivative.
    model: kang_17
    may_be_zero: N
    holds:
      - N' = U(N) and 0 < S(N) < 1
      - diff(S(N), N)/S(N) = m*b/(1 + b*N)^2 > 0
      - diff(diff(S(N), N)/S(N), N) = -2*m*b^2/(1 + b*N)^3 < 0
  sec6-unimodal:
    location: Section 6, item 2
    statement: The map (17) has a single maximum.
    model: kang_17
    parts:
      - holds: diff(diff(log(N'), N), N) < 0
      - {given: N < 1/r, holds: "diff(log(N'), N) > 0"}
      - {given: N > (1 + m)/r, holds: "diff(log(N'), N) < 0"}
    note: Its logarithm is concave, rises at first and falls in the end.
  sec6-no-equilibrium:
    location: Section 6, item 3
    statement: If r < m and b < 1, (17) has no positive equilibrium.
    model: kang_17
    given: [r < m, b < 1]
    equilibria: {where: interior, count: 0}
  sec6-a1-a2:
    location: Section 6, item 4
    statement: The printed A₁ and A₂ are then the positive equilibria of (17).
    model: kang_17
    given: allee
    holds: [0 < A_1 < A_2, at(N'/N, N, A_1) = 1, at(N'/N, N, A_2) = 1]
  sec6-two-equilibria:
    location: Section 6, item 4; proof of Theorem 6.1
    statement: (17) has two positive equilibria exactly when r < m and 1 < b < r²(b + 1)²/(4mr).
    model: kang_17
    equilibria: {where: interior, count: 2}
    iff: allee
  sec6-schwarzian:
    location: Section 6, item 4
    statement: The Schwarzian derivative of (17) is then negative from A₁ on.
    model: kang_17
    given: [allee, N >= A_1]
    holds: D(D(D(N)))/D(N) - 3/2*(D(D(N))/D(N))^2 < 0
    solver: false
  sec6-h2:
    location: Section 6, before Corollary 6.1
    statement: Under those inequalities (17) meets H2, which includes A₁ < C < A₂.
    model: kang_17
    given: allee
    holds: A_1 < peak < A_2
    examples: {r: 1, m: 1.5, b: 8}
    finding: h2
    correction:
      statement: A₁ < C always; and where C exceeds A₂, the equilibrium A₂ is stable.
      given: [r < m, g(N) = 0]
      examples: [{r: 4.5, m: 5, b: 2, N: 1/6}, {r: 4.5, m: 5, b: 2, N: 1/3}]
      parts:
        - {given: "diff(g(N), N) > 0", holds: "diff(N', N) > 0"}
        - {given: ["diff(g(N), N) < 0", rise(N) > 0], holds: "0 < diff(N', N) < 1"}
  cor6.1-invariance:
    location: Corollary 6.1
    statement: On y = x, the system (15)–(16) is the map (18).
    holds: [at(x', y, x) = U_s(x), at(y', y, x) = U_s(x)]
  cor6.1-1:
    location: Corollary 6.1, item 1
    statement: If r < m and b < 1 + a/r, every orbit on y = x dies out.
    model: kang_18
    given: [r < m, b < 1 + a/r]
    orbits: extinction
  cor6.1-2:
    location: Corollary 6.1, item 2
    statement: >-
      If r < m and 1 + a/r < b < (rb + r + a)²/(4m(a + r)), (18) has the two printed equilibria.
    model: kang_18
    given: allee_on_diagonal
    equilibria: {where: interior, count: 2}
    holds: [0 < u1 < u2, at(u'/u, u, u1) = 1, at(u'/u, u, u2) = 1]
  cor6.1-3a:
    location: Corollary 6.1, item 3(a); note after Theorem 6.2
    statement: If u_s(M_s) > u₁*, (18) persists on [u₁*, u_b] and dies out below it.
    python: diagonal-bistable
    note: We take u_b under u_s, the map on y = x.
  cor6.1-3b:
    location: Corollary 6.1, item 3(b)
    statement: If u_s(M_s) < u₁*, almost every orbit of (18) dies out.
    python: diagonal-essential-extinction
  eq19:
    location: Proof of Corollary 6.1, (19)
    statement: The printed quadratic, and the sum and product of its roots.
    model: kang_18
    parts:
      - holds: u'/u = exp((-b*(r + a)*u^2 + (r*b - a - r)*u + r - m)/(1 + b*u))
      - given: b <= diagonal_bound
        holds: [u1 + u2 = (r*(b - 1) - a)/(b*(r + a)), u1*u2 = (m - r)/(b*(r + a))]
  proof6.1-negative-roots:
    location: Proof of Corollary 6.1
    statement: If r < m and b < 1 + a/r, the roots are negative.
    for_all: z
    any_sign: z
    given: [r < m, b < 1 + a/r, f(z) = 0]
    holds: z < 0
    note: We read this of real roots. The two may be complex, which serves the proof as well.

  # Section 6.1: competition promotes coexistence
  cor6.2-factor:
    location: Corollary 6.2
    statement: The printed transverse factor is that of Theorem 5.1 for predator saturation.
    holds: at(diff(x', x) - diff(x', y), y, x) = exp(f(x))*transverse(x)
  sec6.1-b-star:
    location: Section 6.1
    statement: At r = 4.5 and m = 5, essential extinction begins at some b* between 9 and 10.
    panel: fig2.b
    python: crisis-above-nine
  sec6.1-alone:
    location: Section 6.1
    statement: At b = 10 a species alone has essential extinction.
    panel: fig2.b
    parts:
      - {about: H2 and u(M) < A₁, holds: [A_1 < peak < A_2, U(U(peak)) < A_1]}
      - {about: that orbits die out, python: dies-alone}
  fig2:
    location: Section 6.1 and Figure 2
    statement: At b = 10 and a = 2.5 the two species coexist, on an attractor within y = x.
    panel: fig2.b
    python: attractor-on-diagonal
  sec6.1-threshold:
    location: Section 6.1
    statement: On y = x, essential extinction begins at b = (r + a)b*/r.
    model: kang_18
    holds: (r + a)/r*u' = at(U(u), b, b*r/(r + a), u, (r + a)*u/r)
    note: A change of scale turns (18) into (17).
  sec6.1-beyond:
    location: Section 6.1
    statement: >-
      Simulations suggest that beyond that threshold both species die out from almost every start.
    values: {r: 4.5, m: 5, a: 2.5, b: 40}
    python: both-die-up-to-b
    note: >-
      We read this as a report on values of b of the size that the paper uses. It does not hold for
      every b: above about 4 × 10¹⁰, A₁ falls below u(M) again and a species can persist alone.
  sec6.1-figure3h:
    location: Section 6.1 and Figure 3(h)
    statement: Figure 3(h), where b is at most 13, lies beyond that threshold.
    panel: fig3.h
    holds: U_s(U_s(peak_s)) < u1
    note: Here U_s is the map on the line y = x, and peak_s is where it is largest.
    finding: figure3h
    correction:
      statement: >-
        Both do die out there, for another reason: the set on y = x still exists but repels across
        the line.
      python: repels-across
  sec6.1-bistability:
    location: Section 6.1
    statement: If r < a, the species that starts behind dies out.
    python: behind-dies
    note: The text quotes this from Kang and Yakubu (2011). It is checked for r < m only.

  # Section 6.2: equilibria
  pair:
    location: Section 6.2; proof of Theorem 6.1, item 3
    statement: >-
      The asymmetric equilibria are the printed (x*, y*) and (y*, x*), and x*y* is as printed.
    parts:
      - given: radicand >= 0
        holds:
          - at(x'/x, x, x_star, y, y_star) = 1 and at(y'/y, x, x_star, y, y_star) = 1
          - x_star*y_star = -(a + r*b)/(r*b^2) + m/((r - a)*b)
      - about: that there are no others
        given: [x != y, x' = x, y' = y]
        holds: [x + y = (a - r + r*b)/(r*b), x*y = -(a + r*b)/(r*b^2) + m/((r - a)*b)]
  thm6.1-possible-1:
    location: Theorem 6.1
    statement: The number of equilibria can be 1.
    values: {r: 1, m: 4, a: 1, b: 9}
    equilibria: {count: 1}
  thm6.1-possible-4:
    location: Theorem 6.1
    statement: The number of equilibria can be 4.
    values: {r: 5, m: 1, a: 2, b: 5}
    equilibria: {count: 4}
  thm6.1-possible-5:
    location: Theorem 6.1
    statement: The number of equilibria can be 5.
    values: {r: 5, m: 6, a: 6, b: 5}
    equilibria: {count: 5}
  thm6.1-possible-6:
    location: Theorem 6.1
    statement: The number of equilibria can be 6.
    values: {r: 4, m: 3, a: 2, b: 10}
    equilibria: {count: 6}
  thm6.1-possible-7:
    location: Theorem 6.1
    statement: The number of equilibria can be 7.
    values: {r: 6, m: 8, a: 3, b: 7}
    equilibria: {count: 7}
  thm6.1-possible-9:
    location: Theorem 6.1
    statement: The number of equilibria can be 9.
    values: {r: 7, m: 9, a: 3, b: 6}
    equilibria: {count: 9}
  thm6.1-one:
    location: Theorem 6.1, one equilibrium
    statement: If r < m and b < 1, the origin is the only equilibrium.
    given: [r < m, b < 1]
    equilibria: {count: 1}
  thm6.1-four:
    location: Theorem 6.1, four equilibria
    statement: If r > m, there are exactly four equilibria.
    given: r > m
    equilibria: {count: 4}
    examples: {r: 2.3, m: 1.6, a: 1.4, b: 0.8}
    finding: equilibrium-counts
    correction:
      statement: >-
        Four if r > m and the asymmetric pair is absent. It is present when a < r < a + rb,
        4mbr² < (r − a)(a + r + rb)² and (r − a)(a + rb) < mrb.
      given: r > m
      # The solver counts place by place. An equilibrium of (17) gives one on each axis.
      parts:
        - &one_alone {model: kang_17, equilibria: {where: interior, count: 1}}
        - &one_symmetric {model: kang_18, equilibria: {where: interior, count: 1}}
        - {given: no_pair, equilibria: &symmetric {where: interior, holds: x = y}}
  thm6.1-five:
    location: Theorem 6.1, five equilibria
    statement: If r < m and 1 + a/r < b < r²(b + 1)²/(4mr), there are exactly five.
    given: [r < m, 1 + a/r < b < alone_bound]
    equilibria: {count: 5}
    examples: {r: 4, m: 5, a: 4, b: 10}
    finding: equilibrium-counts
    correction:
      statement: Five if (17) has two positive equilibria and (18) has none.
      given: allee
      parts:
        - &two_alone {model: kang_17, equilibria: {where: interior, count: 2}}
        - given: b <= 1 + a/r or b > diagonal_bound
          parts:
            - {model: kang_18, equilibria: {where: interior, count: 0}}
            - {holds: r <= a or a + r*b <= r or radicand < 0}  # no positive x* and y*
  thm6.1-six:
    location: Theorem 6.1, six equilibria; proof, item 3
    statement: >-
      If max{a, m} < r < a + m and 1 + a/r < b < (r − a)²(a + r + rb)²/(4mr(r − a)), there are
      exactly six.
    given: [max(a, m) < r < a + m, 1 + a/r < b < pair_bound]
    equilibria: {count: 6}
    examples: {r: 3, m: 2.1, a: 1, b: 4}
    note: >-
      This example also meets the bound with its missing factor r restored. The text lists four
      equilibria under this heading; we take the six of its proof.
    finding: equilibrium-counts
    correction:
      statement: >-
        Six if r > m, a < r < a + rb, 4mbr² < (r − a)(a + r + rb)² and (r − a)(a + rb) < mrb.
      given: r > m
      parts:
        - *one_alone
        - *one_symmetric
        - {given: pair, holds: 0 < x_star < y_star}
  thm6.1-seven:
    location: Theorem 6.1, seven equilibria
    statement: >-
      If r < min{a, m} and b lies above 1 + a/r and below both printed bounds, there are exactly
      seven.
    given: [r < a, r < m, 1 + a/r < b < alone_bound, b < pair_bound]
    equilibria: {count: 7}
    note: For r < a the second bound is negative.
    finding: equilibrium-bounds
    correction:
      statement: The second bound should be that of Corollary 6.1, (rb + r + a)²/(4m(a + r)).
      given: allee
      parts:
        - *two_alone
        - given: [r < a, allee_on_diagonal]
          parts:
            - &two_symmetric {model: kang_18, equilibria: {where: interior, count: 2}}
            - {equilibria: *symmetric}
  thm6.1-nine:
    location: Theorem 6.1, nine equilibria
    statement: If a < r < m and b lies above 1 + a/r and below both printed bounds, there are nine.
    given: [a < r < m, 1 + a/r < b < alone_bound, b < pair_bound]
    equilibria: {count: 9}
    examples: {r: 4.5, m: 5, a: 2.5, b: 5}
    finding: equilibrium-bounds
    correction:
      statement: >-
        The second bound needs r² for r in its denominator, as the paper's own formula for x* has.
      given: allee
      parts:
        - *two_alone
        - given: [a < r, 1 + a/r < b < pair_bound/r]
          parts: [*two_symmetric, {holds: 0 < x_star < y_star}]
  proof6.1-boundary:
    location: Proof of Theorem 6.1, item 1
    statement: A₁ and A₂ solve r(1 − x)/a − m/(1 + bx) = 0.
    given: allee
    holds: r*(1 - A_2)/a - m/(1 + b*A_2) = 0
    examples: {r: 4.5, m: 5, a: 2.5, b: 10}
    finding: proof6.1
    correction:
      statement: Both terms should be divided by a. The printed sum and product are right.
      holds:
        - r*(1 - A_1)/a - m/(a*(1 + b*A_1)) = 0 and r*(1 - A_2)/a - m/(a*(1 + b*A_2)) = 0
        - A_1 + A_2 = (-r + r*b)/(r*b) and A_1*A_2 = (m - r)/(r*b)
  proof6.1-symmetric:
    location: Proof of Theorem 6.1, item 2
    statement: >-
      There are two symmetric equilibria exactly when r < m and
      1 + a/r < b < (r − a)²(a + rb + b)²/(4mr(r + a)).
    model: kang_18
    equilibria: {where: interior, count: 2}
    iff: [r < m, 1 + a/r < b < (r - a)^2*(a + r*b + b)^2/(4*m*r*(r + a))]
    examples: {r: 1, m: 2, a: 4, b: 7}
    finding: equilibrium-bounds
    correction:
      statement: The bound is the one in Corollary 6.1.
      equilibria: {where: interior, count: 2}
      iff: allee_on_diagonal
  proof6.1-at-least:
    location: Proof of Theorem 6.1
    statement: >-
      There are at least four equilibria if r > m, and at least five if r < m and
      1 < b < r²(b + 1)²/(4mr).
    parts:  # besides the origin; an equilibrium of (17) gives one on each axis
      - {given: r > m, model: kang_17, equilibria: {where: interior, count: 1}}
      - {given: r > m, model: kang_18, equilibria: {where: interior, count: 1}}
      - {given: allee, model: kang_17, equilibria: {where: interior, count: 2}}
  proof6.1-seven-nine:
    location: Proof of Theorem 6.1, last two cases
    statement: >-
      If also a < r and 1 + a/r < b < (r − a)²(a + r + rb)²/(4mr(r + a)), there are exactly seven
      equilibria; and under the same inequalities there are nine.
    given: [allee, a < r, 1 + a/r < b < proof_bound]
    examples: [{r: 4.5, m: 5, a: 2.5, b: 10}, {r: 4.5, m: 5, a: 2.5, b: 6}]
    parts: [{equilibria: {count: 7}}, {equilibria: {count: 9}}]
    finding: equilibrium-bounds
  note6.1-no-pair:
    location: Note after Theorem 6.1
    statement: If r < a there is no asymmetric interior equilibrium.
    given: r < a
    equilibria: {where: interior, holds: x = y}
  note6.1-three:
    location: Note after Theorem 6.1
    statement: The symmetric model cannot have exactly three interior equilibria.
    given: {where: interior, at_least: 3}
    equilibria: {where: interior, at_least: 4}
    examples: {r: 4, m: 3, a: 2, b: 10}
    note: The theorem's own case of six has three. The sentence probably means three in all.
    finding: three-interior
  note6.1-unequal-2:
    location: Note after Theorem 6.1
    statement: The asymmetric model can have 2 equilibria.
    model: kang_1_2
    values: {r1: 5, r2: 1, a1: 6, a2: 3, m1: 2, m2: 3, b1: 6, b2: 5}
    equilibria: {count: 2}
  note6.1-unequal-3:
    location: Note after Theorem 6.1
    statement: The asymmetric model can have 3 equilibria.
    model: kang_1_2
    values: {r1: 3, r2: 4, a1: 8, a2: 5, m1: 5, m2: 8, b1: 3, b2: 7}
    equilibria: {count: 3}
  note6.1-unequal-8:
    location: Note after Theorem 6.1
    statement: The asymmetric model can have 8 equilibria.
    model: kang_1_2
    values: {r1: 8, r2: 5, a1: 1, a2: 0.1, m1: 7.9, m2: 10, b1: 4, b2: 11}
    equilibria: {count: 8}
  note6.1-unstable:
    location: Notes after Theorems 6.1 and 6.2
    statement: The equilibria at A₁ and u₁*, and the asymmetric pair, are always unstable.
    parts:  # each has an eigenvalue above 1
      - about: at A₁
        given: allee
        holds: [at(diff(P, x), x, A_1, y, 0) > 0, at(diff(Q, y), y, A_1, x, 0) > 0]
      - about: at u₁*
        given: allee_on_diagonal
        holds: at(diff(P, x) + diff(P, y), x, u1, y, u1) > 0
      - about: the pair
        given: [x != y, x' = x, y' = y]
        holds: diff(P, x)*diff(Q, y) < diff(P, y)*diff(Q, x)

  # Section 6.2: attractors
  cor6.3-origin:
    location: Corollary 6.3
    statement: If r < m, the origin is an attractor.
    given: r < m
    equilibria: {where: origin, type: stable}
  cor6.3-box:
    location: Corollary 6.3
    statement: The origin's basin holds the box 0 ≤ x ≤ A₁, 0 ≤ y ≤ A₂.
    values: {r: 4.5, m: 5, a: 2.5, b: 3}
    python: middle-of-box-dies
    finding: box
    correction:
      statement: It holds the box x < A₁, y < A₁, as in Theorem 3.1.
      values: {}
      given: allee
      orbits: {end: extinction, from: [x < A_1, y < A_1]}
  cor6.3-three:
    location: Corollary 6.3; Theorem 6.2, three attractors
    statement: With H4 and r < a, the outcomes off y = x are extinction, x alone and y alone.
    python: three-outcomes
    note: H4 is read as in Section 4, with A₁.
  thm6.2-possible-1:
    location: Theorem 6.2
    statement: The number of attractors can be 1.
    values: {r: 4.5, m: 5, a: 2.5, b: 0.5}
    orbits: extinction
  thm6.2-possible-2:
    location: Theorem 6.2
    statement: The number of attractors can be 2.
    values: {r: 4.5, m: 5, a: 2.5, b: 10}
    python: two-attractors
  thm6.2-possible-3:
    location: Theorem 6.2
    statement: The number of attractors can be 3.
    values: {r: 4.5, m: 5, a: 2.5, b: 3}
    python: three-attractors
  thm6.2-possible-4:
    location: Theorem 6.2
    statement: The number of attractors can be 4.
    values: {r: 4.5, m: 5, a: 2.5, b: 8}
    python: four-attractors
  thm6.2-extinction:
    location: Theorem 6.2, extinction
    statement: If r < m and b < 1, every orbit dies out.
    given: [r < m, b < 1]
    orbits: extinction
  thm6.2-essential:
    location: Theorem 6.2, essential-like extinction
    statement: >-
      With H3 and r < a, one species dies out off y = x, and the other has essential extinction.
    python: doomed-rivals
  thm6.2-four:
    location: Theorem 6.2, four attractors
    statement: Under the conditions of Corollary 6.2 there are four attractors, two on the axes.
    values: {r: 4.5, m: 5, a: 2.5, b: 10}
    given: [a < r < m, 1 + a/r < b < alone_bound, b < pair_bound, U_s(U_s(peak_s)) > u1]
    holds: U(U(peak)) >= A_1  # or else a species alone has essential extinction
    note: >-
      So the axes hold no attractor. These are the values with which Section 6.1 illustrates that
      corollary, and we take its condition on the sum as met there, as the text does.
    finding: four-attractors
    correction:
      statement: There are four if the one-species map also meets H4, as it does at b = 8.
      values: {r: 4.5, m: 5, a: 2.5, b: 8}
      parts: [{about: H4, holds: U(U(peak)) > A_1}, {about: the count, python: four-attractors}]
  proof6.2-h3:
    location: Proof of Theorem 6.2
    statement: The inequalities r < m and 1 < b < r²(b + 1)²/(4mr) imply H3.
    given: allee
    holds: U(U(peak)) < A_1
    examples: {r: 4.5, m: 5, b: 6}
    finding: h3
  note6.2-at-most-three:
    location: Note after Theorem 6.2
    statement: If r < a, no attractor holds both species, which leaves the origin and the two axes.
    python: behind-dies
    note: Checked for r < m only. Each axis counts as one attractor, as in the text.
  note6.2-at-most-four:
    location: Note after Theorem 6.2
    statement: Simulations suggest that there are never more than four attractors.
    values: {r: 4.5, m: 5, a: 0.05, b: 4}
    python: at-most-four
    finding: five-attractors
  fig3-two-parts:
    location: Section 6.2 and Figure 3(c)–(e)
    statement: Each species' basin has two parts, one on either side of y = x.
    parts:
      - {panel: fig3.c, python: two-parts}
      - {panel: fig3.d, python: two-parts}
      - {panel: fig3.e, python: two-parts}
  fig3-junction:
    location: Section 6.2 and Figure 3(c)–(e)
    statement: The two parts meet at the symmetric equilibrium (u₂*, u₂*).
    parts:
      - {panel: fig3.c, python: meet-at-equilibrium}
      - {panel: fig3.d, python: meet-at-equilibrium}
      - {panel: fig3.e, python: meet-at-equilibrium}
    finding: junction
    correction:
      statement: >-
        They meet where the transverse factor of Corollary 6.2 changes sign, so that the species
        behind overtakes. At u₂* that factor is positive for every b up to 13.
      parts:
        - {about: in (c), panel: fig3.c, python: meet-where-factor-vanishes}
        - {about: in (d), panel: fig3.d, python: meet-where-factor-vanishes}
        - {about: in (e), panel: fig3.e, python: meet-where-factor-vanishes}
        - about: the factor at u₂*
          values: {r: 4.5, m: 5, a: 2.5}
          given: [allee_on_diagonal, b <= 13]
          holds: transverse(u2) > 0

findings:
  equilibrium-counts:
    severity: main result
    summary: >-
      Theorem 6.1's conditions for exactly four, five and six equilibria do not ensure those
      numbers: the first two allow further interior equilibria, and the third does not make the
      asymmetric pair positive. Every number that the theorem lists does occur, under corrected
      conditions.
  thm5.1:
    severity: stated result
    summary: >-
      Theorem 5.1 and Corollary 6.2 ask for contraction across y = x on any orbit in [u₁*, u_b],
      which the orbit at u₁* never has. The conclusion that competition can rescue both species
      stands, for an attractor inside that interval.
  four-attractors:
    severity: stated result
    summary: >-
      Theorem 6.2's case of four attractors also needs each species to persist alone (H4). At the
      values of Figure 2 it does not, and there are two attractors.
  five-attractors:
    severity: stated result
    summary: >-
      The text suggests from simulations that there are at most four attractors. With weak
      competition the two species can cycle in step or out of step, which makes five; no theorem
      rests on this.
  junction:
    severity: stated result
    summary: >-
      The text says that the two parts of each basin in Figure 3(c)–(e) meet at (u₂*, u₂*). They do
      meet on y = x, but further out, where the species behind begins to overtake.
  equilibrium-bounds:
    severity: slip
    summary: >-
      Several bounds on b in Theorem 6.1 and its proof seem misprinted: the one for nine equilibria
      lacks a factor r, and the one for seven should be that of Corollary 6.1. So corrected, both
      cases hold.
  h4:
    severity: slip
    summary: >-
      Condition H4 is printed as u(M) > A₂, which H2 rules out. Section 4 has u(M) > A₁, and with
      that the results stand.
  preimage:
    severity: slip
    summary: >-
      Proposition 4.1 defines u_b by the one-species map u, where the map u_s on y = x is meant.
      With u_s the proposition stands.
  proof4.1:
    severity: slip
    summary: >-
      The proof of Proposition 4.1 has two fractions inverted and one inequality reversed. Its
      argument is unaffected.
  thm4.1:
    severity: slip
    summary: >-
      Theorem 4.1 asks H2 and H3 of the map (7), which it has just assumed to have no positive
      equilibrium. Its proof asks them of (3), and so read the theorem stands.
  h2:
    severity: slip
    summary: >-
      The inequalities of Section 6 give a strong Allee effect, but not the part of H2 that puts the
      critical point below A₂. Where that fails A₂ is stable, so the species is bistable all the
      same.
  figure3h:
    severity: slip
    summary: >-
      Section 6.1 points to Figure 3(h) for b above (r + a)b*/r, which is about 14.43, while the
      figure ends at 13. Both species do die out at b = 13, because y = x repels.
  proof6.1:
    severity: slip
    summary: >-
      The equation for A₁ and A₂ in the proof of Theorem 6.1 divides only one of its terms by a. The
      roots themselves are right.
  three-interior:
    severity: slip
    summary: >-
      A note says that the symmetric model cannot have three interior equilibria, though the case of
      six has just that. It probably means three equilibria in all.
  box:
    severity: slip
    summary: >-
      Corollary 6.3 bounds the box in the origin's basin by A₂ in y. With A₁ on both sides and
      strict inequalities, as in Theorem 3.1, it holds.
  h3:
    severity: slip
    summary: >-
      The proof of Theorem 6.2 derives H3 from inequalities that do not imply it. The theorem
      assumes H3 separately, so it is unaffected.

withdrawn:
  proof4.1-critical-diagonal:
    {because: It is the same inverted fraction., into: proof4.1-critical-alone}
  thm5.1-typical-orbit:
    because: The text says "any orbit"; "typical" was our word.
    into: thm5.1-every-orbit
  cor6.2-every-orbit:
    {because: The corollary repeats the condition of Theorem 5.1., into: thm5.1-every-orbit}
  cor6.2-typical-orbit:
    because: The text says "any orbit"; "typical" was our word.
    into: thm5.1-every-orbit
  pair-onset:
    {because: The paper does not say this. It restated the missing factor r., into: thm6.1-nine}
  proof6.1-pair:
    {because: It is the condition of the case of six equilibria., into: thm6.1-six}
  thm6.2-three:
    {because: The theorem repeats Corollary 6.3., into: cor6.3-three}
