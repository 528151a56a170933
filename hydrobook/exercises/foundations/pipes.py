"""The exercises and the predictions of "Pipes"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import GRAVITY

rough_and_slow = Prediction(
    "A rough wall and a slow stream",
    question="Oil glides slowly and steadily along a polished tube. We change the tube for one of "
    "the same bore whose wall feels like sandpaper, and keep the same flow. What happens to the "
    "head that the oil loses?",
    choices={
        "It hardly changes": None,
        "It rises by about half": "A fast, eddying stream would notice the change.",
        "It rises several times over": "So it would for a block that slid along the wall.",
    },
    why="The oil does not slide along either wall. It sticks to both, and the friction is that of "
    "oil moving over oil. Small bumps matter only when the flow is fast enough to break into "
    "eddies.",
)

half_doubled = Prediction(
    "A second pipe for half the way",
    question="A long main runs from one reservoir to another. To get more water, we lay a second "
    "pipe of the same bore beside it for half of its length, and join the two at both ends of the "
    "new pipe. By about how much does the flow rise?",
    choices={
        "Not at all": "All the water must still pass the single pipe, but that pipe now has more "
        "head to drive it.",
        "By a quarter": None,
        "By a half": "That is half way to the doubling that a whole second pipe would give, but "
        "the gain does not come evenly.",
    },
    why="At a given flow the doubled half loses a quarter of what it did, so the whole main loses "
    "five eighths. The flow rises by the square root of 8/5, which is 1.26.",
)


@exercise(
    "Oil across a plain",
    kind="Estimate",
    question="""
        Suppose that a level pipeline of «bore» m bore carries «flow» m³/s of crude oil for
        «length» km. The flow is turbulent, and you know nothing more of the oil or the wall,
        so use the usual first guess at $f$, and guess the density. Roughly what power must the
        pumps give to the oil?
        """,
    asks="the power",
    unit="MW",
    tolerance=0.15,
    data={
        "bore": Given(0.8, [0.7, 0.75, 0.9], slip="diameter"),
        "flow": Given(0.9, [0.6, 0.7, 0.8, 1.0, 1.1]),
        "length": Given(300, [150, 200, 400, 500, 600]),
    },
    hints=[
        "Oil floats on water, but not by much. For a first guess at a turbulent flow, $f = 0.02$.",
        r"Find the head lost. The power is $\rho gQh_f$.",
    ],
    worked=r"""
        Take $f = 0.02$ and $\rho$ = 900 kg/m³. The velocity is «speed:.3g» m/s, so the loss
        $f(L/D)v^2/2g$ is «loss:.3g» m of oil. The power $\rho gQh_f$ is about
        **«answer:.2g» MW**. To supply that head in one place would take «bar:.2g» bar. Long
        pipelines keep their pressure down by spreading the pumps along the route.
        """,
)
def oil_across_a_plain(bore: float, flow: float, length: float) -> Steps:
    speed = flow / (np.pi / 4 * bore**2)
    loss = 0.02 * 1000 * length / bore * speed**2 / (2 * GRAVITY)
    bar = 900 * GRAVITY * loss / 1e5
    answer = 900 * GRAVITY * flow * loss / 1e6
    return locals()


@exercise(
    "A dripper for a tomato plant",
    kind="Calculation",
    question="""
        A plant is watered through a fine tube, «length» m long and «bore» mm in bore, whose open
        end is «head» m below the surface of a tank. What volume has it received after 24 hours?
        Neglect the losses at the ends, and then check that you were right to.
        """,
    asks="the volume",
    unit="L",
    data={
        "length": Given(2, [1.5, 2.5, 3, 4]),
        "bore": Given(0.6, [0.5, 0.7, 0.8], slip="diameter"),
        "head": Given(1.2, [0.6, 0.8, 1, 1.5]),
    },
    hints=["So fine a tube suggests laminar flow. Assume it, and check Re afterwards."],
    worked=r"""
        If the flow is laminar, $v = gh_fD^2/32\nu L$ = «speed:.3g» m/s. Then Re is
        «reynolds:.0f», far below 2000. The velocity head is «velocity_head:.2g» mm, so the ends do
        not matter. The area is «area:.3g» mm², and in 86 400 s the tube passes
        **«answer:.3g» L**. On a hot day it passes more, for warm water is less viscous.
        """,
    sensible=lambda v: v["velocity_head"] < 0.003 * 1000 * v["head"],
)
def a_dripper(length: float, bore: float, head: float) -> Steps:
    speed = GRAVITY * head * (bore / 1000) ** 2 / (32 * 1e-6 * length)
    reynolds = speed * bore / 1000 / 1e-6
    velocity_head = 1000 * speed**2 / (2 * GRAVITY)  # mm
    area = np.pi / 4 * bore**2  # mm²
    answer = speed * area / 1e6 * 86_400 * 1000
    return locals()


@exercise(
    "Water stands in for oil",
    kind="Calculation",
    question=r"""
        A new valve is to pass oil at «speed» m/s in a pipe of «bore» mm. The oil has a density of
        880 kg/m³, and «thicker» times the kinematic viscosity of water. You test an exact scale
        model in a level 50 mm pipe, with water, at the speed that makes the two flows similar.
        The pressure falls by «drop» Pa. By how much will it fall across the real valve?
        """,
    asks="the fall of pressure",
    unit="kPa",
    difference=True,
    data={
        "speed": Given(2, [1.8, 2.2, 2.5]),
        "bore": Given(300, [250, 400]),
        "thicker": Given(20, [15, 25, 30]),
        "drop": Given(900, [600, 750, 1100]),
    },
    hints=[
        "Similar flows have the same Reynolds number. That gives the speed in the model.",
        r"They then have the same value of $\Delta p/\rho v^2$.",
    ],
    worked=r"""
        For the same $vD/\nu$, the water must run at «speed» × («bore»/50)/«thicker» =
        «model_speed:.3g» m/s. The model gives $K = \Delta p/\tfrac12\rho v^2$ = «K:.3g», and the
        real valve has the same. With the oil's density and speed, $K\rho v^2/2$ is
        **«answer:.3g» kPa**. [One law for all fluids](../draught/one-law.ipynb) makes a method of
        these two steps, and asks when it fails.
        """,
    slips={"The oil is less dense than the water.": lambda v: v["answer"] / 0.88},
    sensible=lambda v: 1 < v["K"] < 10,
)
def water_for_oil(speed: float, bore: float, thicker: float, drop: float) -> Steps:
    model_speed = speed * bore / 50 / thicker
    K = drop / (1000 * model_speed**2 / 2)
    answer = K * 880 * speed**2 / 2 / 1000
    return locals()


@exercise(
    "A leak through a crack",
    kind="Derivation",
    question=r"""
        A liquid of viscosity $\mu$ creeps along a level crack between two wide, flat walls a
        distance $b$ apart. Its pressure falls by $G$ for each metre. Follow the steps that gave
        Poiseuille's law, and find the mean velocity in terms of $G$, $b$ and $\mu$ (type `mu`).
        """,
    asks="the mean velocity",
    hints=[
        "Balance the forces on a slab that reaches a distance $w$ to each side of the mid-plane. "
        "It has two faces for the shear to act on.",
        r"The shear is $Gw$, and equals $-\mu\,du/dw$. The liquid is at rest at $w = b/2$.",
    ],
    worked=r"""
        Take a slab of thickness $2w$ about the mid-plane, of unit length and width. The pressure
        pushes it with $2wG$ and its two faces hold it back with $2\tau$, so $\tau = Gw$. Put
        $\tau = -\mu\,du/dw$ and integrate from the wall: $u = G(b^2/4 - w^2)/2\mu$. The mean of
        this parabola across the gap is **$v = «answer»$**. The leak, $vb$ for each metre of width,
        goes as $b^3$: halve the gap, and an eighth is left.
        """,
)
def a_leak_through_a_crack() -> Steps:
    G, b, mu, w = sp.symbols("G b mu w", positive=True)
    slope = -G * w / mu  # du/dw
    profile = sp.integrate(slope, (w, b / 2, w))
    answer = sp.integrate(profile, (w, 0, b / 2)) / (b / 2)
    return locals()


@exercise(
    "Two pumps on one main",
    kind="Calculation",
    question="""
        A pump gives the head $H_p$ = «shut_off» − 0.01$Q^2$, in metres, with $Q$ in L/s. It lifts
        water «lift» m through a main that loses «resistance»$Q^2$. A second pump of the same kind
        is started beside it, in parallel. By what percentage does the flow in the main rise?
        """,
    asks="the rise",
    unit="%",
    tolerance=0.03,
    data={
        "shut_off": Given(50, [40, 45, 60]),
        "lift": Given(20, [10, 15, 25]),
        "resistance": Given(0.03, [0.005, 0.01, 0.015, 0.02, 0.04]),
    },
    hints=["Both pumps give the same head, and each carries half of the main's flow."],
    worked="""
        One pump has «spare» m to spare above the lift, so «spare» = (0.01 + «resistance»)$Q^2$
        and $Q$ = «one:.2f» L/s. With two, each passes $Q/2$, and 0.01 becomes 0.0025. Then $Q$ =
        «two:.2f» L/s, a rise of **«answer:.1f» %**. The main loses more at the greater
        flow, so each pump is pushed back up its curve, and delivers less than it did alone.
        """,
)
def two_pumps(shut_off: float, lift: float, resistance: float) -> Steps:
    spare = shut_off - lift
    one = np.sqrt(spare / (0.01 + resistance))
    two = np.sqrt(spare / (0.01 / 4 + resistance))
    answer = 100 * (two / one - 1)
    return locals()


@exercise(
    "What has grown in the main?",
    kind="Diagnosis",
    question="""
        Suppose that an old cast-iron main of «bore» mm carries «flow» L/s. A gauge on it reads
        «first» kPa. Another, 800 m downstream and «rise» m higher, reads 200 kPa. There is no leak
        and no fitting between them. What is the wall's roughness now? Is the pipe as good as new?
        """,
    asks="the roughness",
    unit="mm",
    tolerance=0.06,
    data={
        "bore": Given(150, [140, 160]),
        "flow": Given(22, [18, 20, 24, 26]),
        "first": Given(430, [400, 420, 450, 470]),
        "rise": Given(6, [3, 4, 8]),
    },
    hints=[
        "Part of the fall of pressure has gone into lifting the water. The rest gives $f$.",
        r"With $f$ and Re known, Colebrook's equation gives $\varepsilon$ with no iteration.",
    ],
    worked=r"""
        The pressure head falls by «fall:.2f» m, of which «rise» m is the climb, so $h_f$ =
        «loss:.2f» m. With $v$ = «speed:.3f» m/s, the Darcy–Weisbach equation gives $f$ = «f:.4f»,
        at Re = «reynolds:.3g». Colebrook's logarithm is then of $10^{-1/(2\sqrt f)}$ =
        «inside:.3g». Take away the viscous term, «viscous:.2g», and multiply by $3.7D$:
        $\varepsilon$ is **«answer:.2f» mm**, about «times:.0f» times that of new cast iron.

        Rust is the likely cause. But a crust also narrows the bore, and these readings cannot
        tell a rougher pipe from a narrower one, nor from a half-shut valve that is on no drawing.
        """,
    sensible=lambda v: 1 < v["answer"] < 5,
)
def an_old_main(bore: float, flow: float, first: float, rise: float) -> Steps:
    D = bore / 1000
    fall = (first - 200) / GRAVITY  # kPa over ρg, in m
    loss = fall - rise
    speed = flow / 1000 / (np.pi / 4 * D**2)
    f = loss * D / 800 * 2 * GRAVITY / speed**2
    reynolds = speed * D / 1e-6
    inside = 10 ** (-1 / (2 * np.sqrt(f)))
    viscous = 2.51 / (reynolds * np.sqrt(f))
    answer = 3.7 * bore * (inside - viscous)
    times = answer / 0.26
    return locals()


@exercise(
    "Fair shares for two coolers",
    kind="Design",
    question="""
        Two coolers are fed in parallel through smooth pipes of «bore» mm. The near one's branch is
        «near» m long in all, and the far one's «far» m. The coolers and fittings are alike. Each
        must get «flow» L/s of water, and you may add one valve. In which branch does it go, and
        to what loss coefficient must it be set?
        """,
    asks="the valve's K",
    tolerance=0.04,
    data={
        "bore": Given(25, [20, 32]),
        "near": Given(8, [5, 10, 12]),
        "far": Given(40, [30, 50, 60]),
        "flow": Given(0.6, [0.4, 0.5, 0.8]),
    },
    hints=[
        "Branches in parallel lose the same head. With equal flows, what is alike in them cancels.",
    ],
    worked=r"""
        Left alone, the near branch would take too much, so the valve goes there. It must lose as
        much as the «extra» m of pipe that this branch lacks. In each branch $v$ = «speed:.3g» m/s
        and Re = «reynolds:.3g», so a smooth wall has $f$ = «f:.4f». The velocity heads are equal
        and cancel, which leaves $K = f\,\Delta L/D$ = **«answer:.1f»**. Since $f$ changes with
        the flow and $K$ hardly does, the shares will drift a little at other flows.
        """,
    slips={
        "The near branch has some wall friction of its own.": lambda v: (
            v["answer"] * v["far"] / v["extra"]
        )
    },
)
def fair_shares(bore: float, near: float, far: float, flow: float) -> Steps:
    D = bore / 1000
    speed = flow / 1000 / (np.pi / 4 * D**2)
    reynolds = speed * D / 1e-6
    f = modern.friction_factor(reynolds, 0)
    extra = far - near
    answer = f * extra / D
    return locals()


@exercise(
    "Pay for the pipe or for the pumping",
    kind="Open question",
    question="""
        A pump of 70 % efficiency is to send «flow» L/s along «length» m of main for «hours» hours
        a year. The bore may be 150 mm or 200 mm; take $f = 0.02$ for both. How much shaft power
        would the wider pipe save? Which would you lay, and what else would you want to know?
        """,
    asks="the power saved",
    unit="kW",
    tolerance=0.03,
    data={
        "flow": Given(30, [20, 25, 35, 40]),
        "length": Given(2000, [1000, 1500, 2500, 3000]),
        "hours": Given(4000, [2000, 3000, 6000]),
    },
    hints=[r"The lift is the same for both. Each metre of loss costs the power $\rho gQ/\eta$."],
    worked=r"""
        The narrow pipe loses «narrow:.1f» m, and the wide one $(150/200)^5$ of that, «wide:.1f» m.
        The difference costs **«answer:.3g» kW** at the shaft, or «energy:.3g» MWh in a year.

        A good answer puts a price on this over the pipe's life, which is decades, and sets it
        against the extra cost of the pipe, remembering that the trench costs much the same for
        both and that money saved later is worth less than money spent now. It notes that demand
        may grow and the wall roughen, which favour the wide pipe, as does a smaller pump. Against
        that, slow water drops its silt and stays longer in the main.
        """,
    slips={"The pump takes more power than it gives to the water.": lambda v: v["answer"] * 0.7},
)
def pipe_or_pumping(flow: float, length: float, hours: float) -> Steps:
    Q = flow / 1000
    narrow = 8 * 0.02 * length * Q**2 / (np.pi**2 * GRAVITY * 0.15**5)
    wide = narrow * (150 / 200) ** 5
    answer = GRAVITY * Q * (narrow - wide) / 0.7  # kW, since ρ = 1000 kg/m³
    energy = answer * hours / 1000  # MWh
    return locals()
