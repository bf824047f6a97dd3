format: jb-book
root: book/intro
options:
  numbered: 2
chapters:
  - file: book/stump_to_mill
  - file: book/checking
  - file: book/rope_saw/index
    sections:
      - file: book/rope_saw/rope_on_pulley
      - file: book/rope_saw/tensioning
      - file: book/rope_saw/jam
      - file: book/rope_saw/feed
      - file: book/rope_saw/take_up
      - file: book/rope_saw/further_reading
  - file: book/skyline/index
    sections:
      - file: book/skyline/own_weight
      - file: book/skyline/loaded_rope
      - file: book/skyline/elastic_rope
      - file: book/skyline/paying_out
      - file: book/skyline/time_domain
      - file: book/skyline/planning
      - file: book/skyline/rigging
      - file: book/skyline/several_supports
      - file: book/skyline/placing_supports
      - file: book/skyline/dragged_log
      - file: book/skyline/further_reading
  - file: book/band_saw/index
    sections:
      - file: book/band_saw/fatigue
      - file: book/band_saw/mean_stress
      - file: book/band_saw/reliability
      - file: book/band_saw/first_order
      - file: book/band_saw/decisions
      - file: book/band_saw/further_reading
  - file: book/machines/index
    sections:
      - file: book/machines/cylinder_and_pin
      - file: book/machines/pinned_joint
      - file: book/machines/box_arm
      - file: book/machines/welds_and_walls
      - file: book/machines/ride
      - file: book/machines/leaf_spring
      - file: book/machines/leaf_rate
      - file: book/machines/elastic_elements
      - file: book/machines/coil_spring
      - file: book/machines/air_spring
      - file: book/machines/dampers
      - file: book/machines/damper_sizing
      - file: book/machines/tracked_suspension
      - file: book/machines/chain_saw
      - file: book/machines/shear_knife
      - file: book/machines/felling_jack
      - file: book/machines/falling_tree
      - file: book/machines/grapple
      - file: book/machines/grapple_arm
      - file: book/machines/grapple_pivot
      - file: book/machines/feller_buncher
      - file: book/machines/bunk
      - file: book/machines/rope_loop
      - file: book/machines/jaw_grapple
      - file: book/machines/compression_claw
      - file: book/machines/return_spring
      - file: book/machines/spring_life
      - file: book/machines/further_reading
  - file: book/appendix/course_project
  - file: book/appendix/notation
  - file: book/appendix/glossary
  - file: book/appendix/units
  - file: book/appendix/ledger
  - file: book/appendix/reference
    sections:
      - file: book/appendix/reference_elements
      - file: book/appendix/reference_parts
      - file: book/appendix/reference_rope_saw
      - file: book/appendix/reference_skyline
      - file: book/appendix/reference_band_saw
      - file: book/appendix/reference_machines
      - file: book/appendix/reference_verification
  - file: book/appendix/bibliography
  - file: book/imprint
