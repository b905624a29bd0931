tables:
  steel_coefficients:
    title: Steel coefficient K, and the range of the numeral that it was drawn from
    clause: WA Table 4.1
    source: WA
    grade: primary
    note: >
      Read from a scan with some unclear digits. The trawler's row is not Watson's but KK's, with K in the middle of
      0.041 to 0.042; the cases that read it are graded secondary.
    columns: [K, E_from, E_to]
    rows:
      tanker: [0.032, 1500, 40000]
      chemical_tanker: [0.036, 1900, 2500]
      bulk_carrier: [0.031, 3000, 15000]
      container: [0.036, 6000, 13000]
      reefer: [0.034, 4000, 6000]
      coaster: [0.030, 1000, 2000]
      offshore_supply: [0.045, 800, 1300]
      tug: [0.044, 350, 450]
      research: [0.045, 1300, 1500]
      ferry: [0.031, 2000, 5000]
      passenger: [0.038, 5000, 15000]
      trawler: [0.0415, 250, 1300]

  remainder_coefficient:
    title: Coefficient of the machinery's remainder
    note: The grade of each row is that of the case of K_r that reads it.
    rows:
      tanker: 0.72
      chemical_tanker: 0.72
      bulk_carrier: 0.69
      container: 0.69
      reefer: 0.69
      coaster: 0.69
      offshore_supply: 0.69
      tug: 0.69
      research: 0.69
      ferry: 0.83
      passenger: 0.83
      trawler: 0.69
