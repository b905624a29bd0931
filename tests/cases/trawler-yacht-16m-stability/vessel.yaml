# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Category A by option 1: Annex A heights, crew moment on narrow side decks, a recess by its surface inertia, a steadying sail.
name: Trawler yacht of 16 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: A
  stability_option: 1
  decking: fully_enclosed
  length_hull: 16 m
  beam_hull: 4.9 m
  displacement: 34 t
  sail_area: 14 m^2
  freeboard_amidships: 1.45 m
  crew_limit: 10
  crew_area_breadth: 4.6 m
  narrow_side_decks: true
  downflooding_method: full
  hull_hatch_height: 0.7 m
  has_recesses: true
  closing_appliances_comply: true
  motor_sailer_requirements_met: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 29 t, draught: 1.28 m, length_waterline: 14.6 m, windage_area: 47 m^2, flooding_angle: 58 deg}
  - {id: arrival, load_case: loaded_arrival, displacement: 30.5 t, draught: 1.31 m, length_waterline: 14.7 m, windage_area: 46.5 m^2, gm: 1.2 m, flooding_angle: 47 deg}
  - {id: crew-forward, load_case: offset_load, displacement: 34.1 t, flooding_angle: 45 deg}
  - {id: crew-aft, load_case: offset_load, displacement: 34.1 t, flooding_angle: 44 deg}
openings:
  - {id: engine-intake, height_above_waterline: 1.6 m, area: 0.09 m^2, combined_area: 0.18 m^2, distance_from_bow: 10.5 m, distance_from_side: 0 m, recess_type: none}
  - {id: saloon-vent, height_above_waterline: 2.3 m, area: 0.02 m^2, distance_from_bow: 8.2 m, distance_from_side: 2.1 m, recess_type: none}
  - {id: cockpit-door, height_above_waterline: 1.2 m, area: 1.1 m^2, distance_from_bow: 13.2 m, distance_from_side: 1.9 m, recess_type: quick_draining}
recesses:
  - {id: cockpit, mean_freeboard: 1.6 m, surface_inertia: 7.5 m^4}
  - {id: foredeck, exempt: true}
gz_curves: gz_curves.csv
