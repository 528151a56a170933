"""An ordinary call of each public formula, for the tests of its input and for the benchmark."""

from functools import partial

from hydrobook import modern
from hydrobook.sections import Circle, Egg, Rectangle, Trapezoid
from hydrobook.sewer_design import design_sewer
from hydrobook.sources import colding_draught as colding
from hydrobook.sources import colding_sewers as sewers
from hydrobook.sources import johansen
from hydrobook.sources import vienna_air as vienna

GAS = dict(
    pressure=2e5,
    temperature=300,
    back_pressure=1e5,
    discharge_coefficient=0.9,
    gas_constant=290,
    k=1.3,
)
PIPE = dict(length=100, diameter=0.3)
LOSSES = dict(length=100, roughness=1e-4, loss_coefficient=2, viscosity=1e-6)
COLUMNS = dict(manometer=0.3, barometer=2.25)
MAIN = dict(length=320, pipe_diameter=0.4, nozzle_diameter=0.2, temperature=20, **COLUMNS)
CALLS = {
    modern.friction_factor: dict(reynolds=1e5, relative_roughness=1e-3),
    modern.stack_draught: dict(
        height=10, inside_temperature=400, outside_temperature=280, pressure=1e5
    ),
    modern.critical_pressure_ratio: dict(k=1.3),
    modern.nozzle_mass_flow: dict(area=1e-4, **GAS),
    modern.compression_work: dict(volume=1, inlet_pressure=1e5, outlet_pressure=2e5, k=1.3),
    modern.isothermal_pipe_mass_flow: dict(
        inlet_pressure=2e5, outlet_pressure=1e5, temperature=300, friction_factor=0.02, **PIPE
    ),
    modern.fanno_pipe_mass_flow: dict(
        inlet_pressure=2e5,
        outlet_pressure=1e5,
        temperature=300,
        friction_factor=0.02,
        k=1.3,
        **PIPE,
    ),
    johansen.gas_mass_flow: dict(
        pressure=3e5, back_pressure=1e5, density=3, area=1e-4, contraction=0.9, k=1.3
    ),
    johansen.gas_pipe_velocity: dict(
        inlet_pressure=2e5, outlet_pressure=1e5, density=2, b=3e-4, a=1e-4, slope=0.1, **PIPE
    ),
    johansen.vessel_temperature: dict(share=0.1, stiffness=2, chill=0.1),
    modern.main_with_nozzle: dict(nozzle_diameter=0.1, friction_factor=0.02, **PIPE, **GAS),
    modern.blowdown: dict(times=5, volume=1, area=1e-4, wall_conductance=10, **GAS),
    partial(modern.manning_flow, Egg(1)): dict(depth=0.5, slope=0.01, manning_n=0.013),
    partial(modern.colebrook_flow, Egg(1)): dict(
        depth=0.5, slope=0.01, roughness=1e-3, viscosity=1e-6
    ),
    partial(modern.normal_depths, Circle(1)): dict(flow=0.5, slope=0.01, manning_n=0.013),
    partial(modern.critical_depth, Circle(1)): dict(flow=0.5),
    sewers.entry_velocity: dict(distance=9, initial_velocity=1, hydraulic_radius=0.2, slope=0.01),
    sewers.medworth_flow: dict(diameter=9, slope=0.01),
    sewers.uniform_velocity: dict(hydraulic_radius=0.2, slope=0.01, resistance_ratio=1.3),
    sewers.self_cleansing_slope: dict(diameter=2, flow=2, velocity=3, resistance_ratio=1.3),
    modern.jet_force: dict(velocity=9, area=1e-3, deflection=2, density=900),
    modern.jet_reaction: dict(head=2, area=1e-3, contraction=0.6, velocity_coefficient=0.9),
    modern.contraction_coefficient: dict(wall_angle=1),
    modern.cavitation_head: dict(contraction=0.6, back_pressure=1e5, vapour_pressure=2e3),
    modern.starting_velocity: dict(time=1, head=2, length=9),
    modern.expansion_loss: dict(velocity=3, area_ratio=0.5, cone_angle=0.2),
    modern.venturi_flow: dict(pressure_drop=1e4, diameter=0.1, throat_diameter=0.05),
    modern.pipeline_flow: dict(head=9, nozzle_diameter=0.1, roughness=1e-4, viscosity=1e-6, **PIPE),
    modern.turbulent_profile: dict(radius_ratio=0.5, exponent=0.1),
    johansen.jet_force: dict(velocity=9, area=1e-3, density=900, angle=1, rebound=1),
    johansen.capped_contraction: dict(pressure=5e5, back_pressure=1e5, contraction=0.9),
    johansen.sudden_loss: dict(velocity=3, area_ratio=0.5, contraction=0.7),
    johansen.pipe_velocity: dict(head=9, a=1e-5, b=3e-4, jet_ratio=0.5, **PIPE),
    colding.friction_coefficient: dict(velocity=3),
    colding.head_loss: dict(velocity=3, entry_loss=0.5, **PIPE),
    colding.water_head_loss: dict(velocity=3, specific_gravity=0.9, **PIPE),
    colding.chimney_height: dict(draught=0.2, density_ratio=0.6),
    vienna.nozzle_velocity: MAIN,
    vienna.nozzle_velocity_from_pipe: MAIN,
    vienna.emptying_time: dict(
        volume=900, area=0.01, final_manometer=0.1, temperature=6, **COLUMNS
    ),
    vienna.stroke_work: dict(volume=5, **COLUMNS),
    modern.head_loss: dict(flow=0.1, diameter=0.3, **LOSSES),
    modern.pipe_flow: dict(head_loss=2, diameter=0.3, **LOSSES),
    modern.pipe_diameter: dict(flow=0.1, head_loss=2, **LOSSES),
    partial(modern.froude_number, Circle(1)): dict(depth=0.3, flow=0.3),
    partial(modern.specific_energy, Circle(1)): dict(depth=0.3, flow=0.3),
    partial(modern.sequent_depth, Circle(1)): dict(depth=0.2, flow=0.3),
    modern.isentropic: dict(mach=2, k=1.3),
    modern.normal_shock: dict(mach=2, k=1.3),
    modern.fanno: dict(mach=0.5, k=1.3),
    modern.isothermal_pipe_outlet_pressure: dict(
        mass_flow=5,
        inlet_pressure=2e5,
        temperature=300,
        friction_factor=0.02,
        gas_constant=290,
        **PIPE,
    ),
}

JET = dict(pressure=3e5, back_pressure=1e5, density=3, contraction=0.9, k=1.3)
SECTIONS = [Circle(1), Egg(1), Rectangle(2), Trapezoid(1, 2)]
MEASURES = ["area", "wetted_perimeter", "top_width", "hydraulic_radius", "first_moment"]

#: Every formula whose arguments all broadcast
BROADCASTING = {
    **{function: call for function, call in CALLS.items() if function is not modern.blowdown},
    **{getattr(section, name): dict(depth=0.4) for section in SECTIONS for name in MEASURES},
    **{section.depth: dict(area=0.2) for section in SECTIONS},
    partial(modern.normal_depths, Trapezoid(1, 2)): dict(flow=0.5, slope=0.01, manning_n=0.013),
    partial(modern.critical_depth, Trapezoid(0, 2)): dict(flow=0.5),
    partial(modern.sequent_depth, Rectangle(2)): dict(depth=0.25, flow=3),
    modern.oblique_plate_force: dict(velocity=9, area=1e-3, angle=1, plate_velocity=2),
    modern.short_tube_coefficient: dict(contraction=0.6),
    modern.laminar_profile: dict(radius_ratio=0.5),
    modern.water_density: dict(temperature=300),
    modern.water_viscosity: dict(temperature=300),
    colding.fire_draught: dict(thickness=3, fuel="coke"),
    colding.overpressure: dict(height=77, density_ratio=0.5),
    colding.outlet_height: dict(velocity=5, density_ratio=0.6, inlet_overpressure=-0.2, **PIPE),
    sewers.eytelwein_velocity: dict(hydraulic_radius=0.2, slope=0.01),
    sewers.friction_factor: dict(velocity=3),
    sewers.resistance: dict(velocity=3),
    sewers.uniform_slope: dict(hydraulic_radius=0.2, velocity=3, resistance_ratio=1.3),
    vienna.blast_volumes: dict(velocity=250, nozzle_diameter=0.2, **COLUMNS),
    vienna.pressure_per_density: dict(temperature=6),
    johansen.contraction_coefficient: dict(wall_angle=1, area_ratio=0.2),
    johansen.cooling_fraction: dict(heating=0.01, k=1.4),
    johansen.effective_exponent: dict(heating=0.5, k=1.4),
    johansen.efficiency: dict(contraction=0.6),
    johansen.emptying_coefficients: dict(pressure_ratio=0.7, contraction=0.8, n=1.3, k=1.4),
    johansen.full_tube_limit: dict(back_pressure=1e5, coefficient=0.8),
    johansen.gas_jet: JET,
    johansen.gas_pipe_pressure: dict(distance_ratio=0.5, inlet_pressure=2e5, outlet_pressure=1e5),
    johansen.gas_work_capacity: JET,
    johansen.gradual_loss: dict(velocity=3, area_ratio=0.5),
    johansen.jet_pressure: dict(overpressure=2e4, back_pressure=1e5, contraction=0.7),
    johansen.outflow_velocity: dict(head=2, feed_velocity=1, feed_share=0.5),
    johansen.settled_velocity: dict(head=2, contraction=0.7),
    johansen.starting_time: dict(height=1, head=2, area_ratio=9),
    johansen.throttling_exponent: dict(contraction=0.7, lost=0.5, k=1.4),
    johansen.tube_coefficient: dict(contraction=0.7, area_ratio=1.2),
    johansen.velocity_after_throats: dict(head=2, jet_area=1e-4, throats=2e-4, chambers=1e-3),
    johansen.velocity_profile: dict(radius_ratio=0.5),
}

#: Those that solve one system, and so want single numbers for most of their arguments
SYSTEMS = {
    modern.blowdown: CALLS[modern.blowdown],
    partial(modern.gradually_varied_profile, Circle(1)): dict(
        flow=0.3, slope=0.001, manning_n=0.013, control_depth=0.8, distances=300
    ),
    modern.orifices_in_series: dict(
        pressure=5e5, temperature=300, back_pressure=1e5, areas=[1e-4, 3e-4]
    ),
    design_sewer: dict(
        daily_flow=0.02, storm_flow=0.09, least_velocity=0.75, diameters=[0.3, 0.4, 0.5]
    ),
    sewers.fit_friction_law: dict(velocity=[1, 2, 4], friction_factor=[0.03, 0.02, 0.018]),
    johansen.emptied_share: dict(times=5, volume=1, area=1e-4, **JET),
    johansen.gas_main: dict(
        pressure=1.2e5, back_pressure=1e5, density=1.4, nozzle_diameter=0.1, b=3e-4, **PIPE
    ),
    johansen.vessels_in_series: dict(pressure=2e5, back_pressure=1e5, density=2, areas=[1, 2]),
}


def name_of(function):
    """Such as ``johansen.gas_jet``, ``Circle.area`` or ``modern.manning_flow in Egg``."""
    if isinstance(function, partial):
        return f"{name_of(function.func)} in {type(function.args[0]).__name__}"
    if hasattr(function, "__self__"):
        return f"{type(function.__self__).__name__}.{function.__name__}"
    package = function.__module__.partition("._")[0].rpartition(".")[2]
    return f"{package}.{function.__name__}"
