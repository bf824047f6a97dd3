# The index: each page, and under it the entries that it explains. "a; b" is b under the heading a.
# An entry points to the paragraph that italicises its words, or else to the first that uses them.
# Words after the colon are sought in place of the entry's own.

stump_to_mill:
  boom:
  forwarder:
  harvester:
  log yard:
  sawmill:
  skidder:
  tower yarder:
checking:
  allowable stress:
  buckling: may instead bend sideways
  capacity:
  check:
  demand:
  greatest load:
  limit state:
  load case:
  safety factor:
  stall:
  utilisation:
  verdict:
  working load:
  yield strength:
rope_saw/index:
  bucking:
  rope saw: An endless steel rope
  Ryabukhin, Grigoriev and Ivanov: We follow a paper
rope_saw/rope_on_pulley:
  Andreev's correction:
  arc of creep:
  arc of rest:
  capstan equation: For a slow rope
  centrifugal tension:
  d'Alembert's principle:
  driving pulley: The rope runs on to the pulley
  effective wrap:
  Euler's formula: For a slow rope
  friction; on a pulley: Cut out a piece of rope
  friction; of linings: Friction stands in the same exponent
  initial tension:
  lining:
  slack side:
  sympy: we leave the algebra
  tie: How do you know that its code
  tight side:
  torque, limiting: limiting torque
  wrap angle; on a pulley: wrap
rope_saw/tensioning:
  breaking force:
  brief:
  design procedure:
  governing check: govern
  loss factor:
  safety factor against slip:
  sheave, least diameter of: A small pulley bends
  slip margin:
  take-up:
  take-up; weight of: Now take the take-up pulley
  traction:
  wire rope; area and strength of: Three more checks catch
rope_saw/jam:
  dead stop; of a rope saw: dead stop
  echo (of a wave): The first wave is not the end
  jam; of a rope saw: jam
  wave of tension; in a rope saw: wave of tension
rope_saw/feed:
  bow (of a rope): bows
  feed force:
  feed ratio: The feed ratio is a guess
  friction; in a cut: Look at the element
rope_saw/take_up:
  Hooke's law; for a wire rope: the rope must fit its path
  take-up; weight, spring or screw: As the rope grows
  wire rope; bedding in of: A new wire rope
skyline/index:
  carriage:
  mainline:
  KPU-2 rig: KPU-2
  Skobey; thesis of: We follow the abstract
  skyline:
  yarding: cable yarding
skyline/own_weight:
  bare rope: A rope that carries only its own weight
  catenary:
  catenary; equation of: Next we turn these forces into a shape
  chord:
  field span:
  horizontal tension:
  hyperbolic functions:
  parabola: A tight rope stays near its chord
  parabola; error of: To compare the two curves
  rise (of a span):
  sag:
  span:
skyline/loaded_rope:
  beam analogy: in a simply supported beam
  bending moment:
  segment (of a skyline): segments
  carriage; clamped: While it lifts logs
  catenary; with a load: Each segment is a catenary
  mainline; share of the load: The mainline carries the part
  Newton's method:
  parabola; one, with a load: The usual method for small sags
  parabola; two, with a load: a parabola of its own
  solver:
skyline/elastic_rope:
  axial stiffness:
  skyline; stretch of: A steel rope stretches under load
  unstretched length:
skyline/paying_out:
  braking factor:
  dead stop; of a winch: let the winch stop at once
  moving mass:
  natural frequency; of a skyline: natural frequency
  overshoot:
  paying out:
  Rekach's method: Rekach's
  rise in tension:
  short release:
  Skobey; field tests of: Skobey hung a load
  two lines, method of: A heavy load pulls
  validation:
  wave of tension; in a skyline: A dead stop does not stop the whole rope
  winch:
skyline/time_domain:
  convergence: A chain is not a rope
  energy; as a test of a simulation: The equations imply a law
  lumped rope:
  Newton's law; for a chain of masses: Three forces act on node
  Runge–Kutta method:
  simulation:
  time step: time steps
skyline/planning:
  clearance:
  payload:
  profile:
  room for sag:
  safety factor; of a skyline: The second limit is the rope
  skyline; fixed or variable: assumes that we can choose the sag
  shoulder (of ground): shoulder
  spare length:
skyline/rigging:
  carriage; moved by gravity: Logs that go downhill
  ground anchor:
  haul-back line:
  rigging: The bare rope has the unstretched length
skyline/several_supports:
  anchor, force on: Each anchor takes
  backstay:
  break angle:
  break angle; under load: The break angle is greatest
  intermediate support:
  lift-off; from a saddle: lifts off
  pretension:
  saddle:
  SEILAPLAN: chose the supports and the pretension
skyline/placing_supports:
  dynamic programming:
  intermediate support; placing of: The three limits pull
  span; longest: The clearance limits the length
skyline/dragged_log:
  choker:
  drag; of a log: drag
  equivalent load (on a skyline): equivalent load
  friction; of a dragged log: The ground pushes on the tail
  semi-suspended yarding:
  snag:
band_saw/index:
  band saw:
  fatigue:
  gullet:
  Ivankin, Prokofjev and Kovalenko: The chapter follows a paper
  saw filer:
band_saw/fatigue:
  amplitude:
  bending stress; in a band: On the wheel, the band
  concentration factor: stress concentration factor
  endurance limit:
  equivalent stress; in fatigue: equivalent stress
  fatigue strength:
  finish factor:
  fully reversed stress: fully reversed
  Goodman's rule; for a band: joins these two points
  Haigh diagram:
  mean stress: One rise and fall of the stress
  mean-stress factor:
  nominal stress: nominal
  notch: A gullet is a notch
  runout:
  S–N line:
  safety factor; in fatigue: safety factor
  span; of a band saw: span
  straining device:
  tensile strength:
  truing of a wheel: truing
  working point:
  Young's modulus:
band_saw/mean_stress:
  bending stress; in a wide strip: Bend an eraser
  centrifugal tension; in a band: The moving band needs
  Goodman line:
  Hooke's law; in two directions: for both directions in the outer face
  local mean stress:
  Poisson's ratio:
  rolling of a band: The filer rolls
band_saw/reliability:
  binomial distribution:
  coefficient of variation:
  confidence interval:
  limit-state function:
  model factor:
  Monte Carlo simulation:
  normal distribution:
  normal distribution; table of: The curve is symmetric
  probability of failure:
  probability of survival: reliability
  random variable:
  reliability:
  seed:
  standard deviation:
  standard error:
  standard normal variable:
  variance:
band_saw/first_order:
  design point:
  direction cosine: Its direction cosines are
  first-order reliability method (FORM): first-order reliability method
  FORM: first-order reliability method
  Hasofer–Lind iteration:
  importance factor:
  mean-value method:
  reliability index:
band_saw/decisions:
  band saw; best thickness of: A thick band has a high bending stress
  band saw; least tension of: the lower the tension, the better
  band saw; longest run of: How long can a band run
  band saw; peak stress in: We therefore add a check of our own
  kerf:
  reliability; required: required reliability
machines/index:
  Zhukau, Haranouski, Mokhau and Klokau: The chapter follows a manual
machines/cylinder_and_pin:
  bore:
  buckling; of a rod: A rod that pushes can also buckle
  cylinder: A pump drives oil
  Euler's load:
  relief valve:
  rod: The rod is weakest
  stroke:
  volumetric efficiency:
machines/pinned_joint:
  bearing pressure:
  bending stress; in a pin: The pin is also a short beam
  bush:
  lug:
  pin: A pin of diameter
  tear-out: tear out
machines/box_arm:
  bending stress; in a box: The bending stress is zero
  box section: The levers and booms
  equivalent stress; in yield: equivalent stress
  flange:
  net section:
  neutral axis:
  section modulus:
  shear flow:
  torsion; of a box: A torque makes a shear stress
  von Mises' rule:
  web:
machines/welds_and_walls:
  buckling; of a thin wall: Steel resists bending best
  Eurocode 3:
  first moment of area:
  throat:
  weld: fillet weld
machines/ride:
  comfort band:
  dynamic factor:
  helper spring: helper
  motion ratio:
  natural frequency; of a vehicle: ride frequency
  rate (of a spring):
  ride frequency:
  sprung mass:
  static deflection:
  stop (of a suspension):
  suspension:
  suspension; dependent and independent: dependent
  unsprung mass:
  wheel load:
  wheel rate:
machines/leaf_spring:
  assembly stress:
  bending stress; in a leaf: The surface of a leaf
  camber:
  eye (of a spring): rolled into an eye
  leaf spring:
  main leaf:
  second moment (of area): second moment of area
  shackle:
  U-bolt:
machines/leaf_rate:
  energy; of a bent beam: strain energy
  leaf spring; rate of: We find the deflection from energy
  shape factor:
  U-bolt; effect on the rate: The two U-bolts stand
machines/elastic_elements:
  energy; of a spring's steel: The energy answers this question
  shear modulus:
  shear strain:
  torsion bar:
  torsion; of a round bar: Think of the bar as a bundle
machines/coil_spring:
  active coils:
  buckling; of a coil spring: A tall coil spring does the same
  coil spring:
  coil spring; rate and stress of: Cut the wire anywhere
  curvature factor:
  effective-length factor:
  Haringx's condition:
  solid length:
  spring index:
  Wahl's factor: theory of elasticity
machines/air_spring:
  absolute pressure:
  air spring:
  effective area:
  gas law:
  gauge pressure:
  levelling valve:
  polytropic exponent:
machines/dampers:
  critical damping:
  damper:
  damping coefficient:
  damping ratio:
  quarter-vehicle:
  rebound:
machines/damper_sizing:
  damper; heating of: All of that power becomes heat
  damper; lever: lever damper
  damper; relief valves of: So the piston has
  damper; telescopic: telescopic damper
  heat transfer, coefficient of: coefficient of heat transfer
  hoop stress:
  Tresca's rule:
machines/tracked_suspension:
  adhesion:
  bogie:
  friction; of a track in a turn: In a turn, the piece of track
  gauge (of tracks):
  roller (of a track):
  suspension; tracked: semi-rigid
  turning moment:
  turning resistance:
machines/chain_saw:
  chain saw: Most felling machines
  cutting force; of a saw: The saw cuts a slot
  dead stop; of a saw chain: What if a tooth meets a nail
  feed: feed speed
  inertia load:
  jam; of a saw chain: When the kerf closes
  moment of inertia; of a drive: moment of inertia
  rated pull:
  reducing valve:
  specific work:
  sprocket:
machines/shear_knife:
  anvil:
  bevel:
  buckling; of a blade: lateral-torsional buckling
  cutting force; of a knife: Wood crushes
  Dunkerley's sum: Dunkerley's
  lateral-torsional buckling:
  lever arm: arm
  shear knife: A small tree need not be sawn
  warping:
machines/felling_jack:
  balance angle:
  crown: area A_c of the crown's outline
  drag; of the air: drag coefficient
  hinge (of a tree):
  jack: felling jack
  stem: pushing between the stump and the stem
  stump:
  wind arm:
  wind load: comes from the momentum of the air
machines/falling_tree:
  energy; of a falling tree: So only M_p and the air change
  falling tree: inverted pendulum
  kick:
  moment of inertia; of a tree: A tree is heavy at the butt
  Newton's law; for rotation: Newton's law for rotation
  Simpson's rule:
machines/grapple:
  butt: hold it by the butt
  drag; of a crown on the ground: The crown resists
  friction; in a grapple: Friction at a contact has two components
  grapple:
  lift-off; in a grapple: The carried load
  snatch:
  unaided grip:
  wrap angle; in a grapple: wrap angle
machines/grapple_arm:
  friction; direction of: A harder grip can also
  grapple; arm of: The stem presses on the arm
machines/grapple_pivot:
  grapple; pivot of: The pivot must now take two forces
  pin; under a couple: The lever arm of the couple
  root (of an arm): root
machines/feller_buncher:
  centrifugal force: Now the machine slews
  equivalent pull:
  feller-buncher:
  slewing:
  wind load; on a carried tree: For the free pull we take
machines/bunk:
  bunk:
  cosine rule:
  cradle:
  dead centre:
  jam; of a lever: If the cradle catches
  loading lever:
  virtual work:
machines/rope_loop:
  bundle: The bundle is an ellipse
  curvature of an ellipse: radius of curvature
  Euler's formula; round a bundle: The tension is less than the pull
  fall (of a tackle):
  friction; in a bundle: its neighbours push back
  rope loop: a loop of wire rope
  surge; of drag: surge factor
  tackle: The loop must draw in
machines/jaw_grapple:
  tail (of an arm):
  grapple; with jaws: A grapple skidder
  jaw: is a lever on a pivot
machines/compression_claw:
  claw:
  leg (of a claw's rope):
machines/return_spring:
  characteristic:
  coil spring; hooks of: Cut the loop where
  extension spring:
  limit force:
  preload:
  return spring:
machines/spring_life:
  equivalent peak:
  fatigue; of a spring: Fatigue strength is found by test
  Goodman line; for a spring: Goodman line
  surge; of a spring: surge
