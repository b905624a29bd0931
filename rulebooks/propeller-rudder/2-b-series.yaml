# The open-water polynomials at a Reynolds number of 2e6, a term to a line. Invented tables circulate that share their
# first terms: at J = 0.5, p = 1, A_r = 0.7 and Z = 4, the real ones give K_T = 0.271033 and K_Q = 0.0434326.
sections:
  - for: vessel
    source: OO
    grade: secondary
    values:
      series_range:
        title: Blades, area, pitch and advance are within the B-series
        clause: B-series
        formula: 2 <= Z <= 7 and 0.30 <= A_r <= 1.05 and 0.5 <= p <= 1.4 and J <= 1.5
      in_series:
        title: The propeller is within the B-series and gives thrust
        clause: B-series
        formula: series_range and K_T_polynomial > 0
      K_T:
        title: Thrust coefficient
        clause: B-series, Reynolds number 2e6
        when: in_series
        reason: &outside the propeller is outside the B-series
        formula: K_T_polynomial
      K_T_polynomial:
        title: The 39 terms of the thrust coefficient
        clause: B-series, Reynolds number 2e6
        when: series_range
        reason: *outside
        formula: >
          0.00880496
          - 0.204554 * J
          + 0.166351 * p
          + 0.158114 * p^2
          - 0.147581 * J^2 * A_r
          - 0.481497 * J * p * A_r
          + 0.415437 * p^2 * A_r
          + 0.0144043 * Z
          - 0.0530054 * J^2 * Z
          + 0.0143481 * p * Z
          + 0.0606826 * J * p * Z
          - 0.0125894 * A_r * Z
          + 0.0109689 * J * A_r * Z
          - 0.133698 * p^3
          + 0.00638407 * p^6
          - 0.00132718 * J^2 * p^6
          + 0.168496 * J^3 * A_r
          - 0.0507214 * A_r^2
          + 0.0854559 * J^2 * A_r^2
          - 0.0504475 * J^3 * A_r^2
          + 0.010465 * J * p^6 * A_r^2
          - 0.00648272 * J^2 * p^6 * A_r^2
          - 0.00841728 * p^3 * Z
          + 0.0168424 * J * p^3 * Z
          - 0.00102296 * J^3 * p^3 * Z
          - 0.0317791 * p^3 * A_r * Z
          + 0.018604 * J * A_r^2 * Z
          - 0.00410798 * p^2 * A_r^2 * Z
          - 0.000606848 * Z^2
          - 0.0049819 * J * Z^2
          + 0.0025983 * J^2 * Z^2
          - 0.000560528 * J^3 * Z^2
          - 0.00163652 * J * p^2 * Z^2
          - 0.000328787 * J * p^6 * Z^2
          + 0.000116502 * J^2 * p^6 * Z^2
          + 0.000690904 * A_r * Z^2
          + 0.00421749 * p^3 * A_r * Z^2
          + 0.0000565229 * J^3 * p^6 * A_r * Z^2
          - 0.00146564 * p^3 * A_r^2 * Z^2
      K_Q:
        title: Torque coefficient
        clause: B-series, Reynolds number 2e6
        when: in_series
        reason: *outside
        formula: >
          0.00379368
          + 0.00886523 * J^2
          - 0.032241 * J * p
          + 0.00344778 * p^2
          - 0.0408811 * p * A_r
          - 0.108009 * J * p * A_r
          - 0.0885381 * J^2 * p * A_r
          + 0.188561 * p^2 * A_r
          - 0.00370871 * J * Z
          + 0.00513696 * p * Z
          + 0.0209449 * J * p * Z
          + 0.00474319 * J^2 * p * Z
          - 0.00723408 * J^2 * A_r * Z
          + 0.00438388 * J * p * A_r * Z
          - 0.0269403 * p^2 * A_r * Z
          + 0.0558082 * J^3 * A_r
          + 0.0161886 * p^3 * A_r
          + 0.00318086 * J * p^3 * A_r
          + 0.015896 * A_r^2
          + 0.0471729 * J * A_r^2
          + 0.0196283 * J^3 * A_r^2
          - 0.0502782 * p * A_r^2
          - 0.030055 * J^3 * p * A_r^2
          + 0.0417122 * J^2 * p^2 * A_r^2
          - 0.0397722 * p^3 * A_r^2
          - 0.00350024 * p^6 * A_r^2
          - 0.0106854 * J^3 * Z
          + 0.00110903 * J^3 * p^3 * Z
          - 0.000313912 * p^6 * Z
          + 0.0035985 * J^3 * A_r * Z
          - 0.00142121 * p^6 * A_r * Z
          - 0.00383637 * J * A_r^2 * Z
          + 0.0126803 * p^2 * A_r^2 * Z
          - 0.00318278 * J^2 * p^3 * A_r^2 * Z
          + 0.00334268 * p^6 * A_r^2 * Z
          - 0.00183491 * J * p * Z^2
          + 0.000112451 * J^3 * p^2 * Z^2
          - 0.0000297228 * J^3 * p^6 * Z^2
          + 0.000269551 * J * A_r * Z^2
          + 0.00083265 * J^2 * A_r * Z^2
          + 0.00155334 * p^2 * A_r * Z^2
          + 0.000302683 * p^6 * A_r * Z^2
          - 0.0001843 * A_r^2 * Z^2
          - 0.000425399 * p^3 * A_r^2 * Z^2
          + 0.0000869243 * J^3 * p^3 * A_r^2 * Z^2
          - 0.0004659 * p^6 * A_r^2 * Z^2
          + 0.0000554194 * J * p^6 * A_r^2 * Z^2
