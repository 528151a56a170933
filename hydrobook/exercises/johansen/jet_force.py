"""The exercises and the predictions of "The force of a jet"."""

import numpy as np
import sympy as sp

from hydrobook import measured
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import GRAVITY

cup_or_plate = Prediction(
    "A cup or a plate",
    question="The same jet strikes a flat plate, and then a smooth cup that throws it straight "
    "back. How do the two forces compare?",
    choices={
        "The cup feels less": "The cup guides the water gently, where the plate stops it dead. "
        "But force comes from the change of momentum, however gently that is made.",
        "They are the same": "The same momentum arrives at both. But what leaves counts too.",
        "The cup feels twice as much": None,
    },
    why="The plate only takes away the jet's forward momentum. The cup does that, and then gives "
    "the water as much again backwards.",
)

what_a_wheel_takes = Prediction(
    "How much can a wheel take?",
    question="A wheel has smooth cups that turn the water right round, and it runs at its best "
    "speed. What share of the jet's kinetic energy does it take?",
    choices={
        "About a quarter": "A retreating cup does feel much less force than a fixed one. But ask "
        "what energy the water still has when it leaves.",
        "One half": "That is the most that a wheel of flat plates can take, because the water "
        "flies off them still moving.",
        "All of it": None,
    },
    why="At the right speed, a cup throws the water backwards just as fast as the cup itself goes "
    "forwards. The water is left at rest, with no kinetic energy at all.",
)


@exercise(
    "Holding a hose",
    question="A nozzle of «bore» mm throws «flow» L/s. With what force does the jet strike a wall?",
    kind="Calculation",
    asks="the force",
    unit="N",
    data={
        "bore": Given(20, [16, 19, 22, 25, 28], slip="diameter"),
        "flow": Given(8, [4, 5, 6, 7, 9, 10]),
    },
    hints=[
        "The wall takes all the forward momentum that the jet brings each second.",
        r"That is $\rho Qv$. Find $v$ from the flow and the nozzle's area.",
    ],
    worked=r"""
        The nozzle's area is «area:.3g» m², so the jet leaves at $v = Q/A$ = «speed:.1f» m/s.
        Each second, «flow» kg of water lose that forward speed, and the force is
        $\rho Qv$ = **«answer:.0f» N**. That is the weight of about «mass:.0f» kg.
        Johansen would promise half.
        """,
    slips={
        "You may have used the kinetic energy's ½. Momentum has none.": lambda v: v["answer"] / 2
    },
)
def holding_a_hose(bore: float, flow: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    speed = flow / 1000 / area  # m/s
    answer = 1000 * flow / 1000 * speed  # ρQv
    mass = answer / GRAVITY
    return locals()


@exercise(
    "What the cup lost",
    question=r"""
        Suppose that a cup feels «force» times $\rho Qv$. If it turns the water right round, what
        share of its speed does the water keep?
        """,
    kind="Calculation",
    asks="the share",
    data={"force": Given(measured.JET_FORCE["cup"], [n / 100 for n in range(152, 193)])},
    hints=[
        "Write down the momentum that arrives, and the momentum that leaves backwards.",
        "The force is momentum in less momentum out, and what leaves backwards counts as negative.",
    ],
    worked=r"""
        The water arrives with $v$ and leaves with $-sv$, so the force is $(1 + s)\rho Qv$.
        Then $s$ = «force» − 1 = **«answer:.2f»**. A cup with no friction would have $s = 1$.

        The slope for the cup in Madrid was 1.73. That is its force over $\rho Qv$ only if the
        line's offset is a tare and the bore was 8 mm.
        """,
    slips={
        "That is the share of its speed that the water loses.": lambda v: 1 - v["answer"],
        "That is the share of a perfect cup's force. But the water that arrives gives all of its "
        "momentum, however slowly it leaves.": lambda v: v["force"] / 2,
    },
)
def what_the_cup_lost(force: float) -> Steps:
    answer = force - 1
    return locals()


@exercise(
    "A bottle rocket",
    kind="Estimate",
    question="""
        A toy rocket is a plastic bottle, partly filled with water and pumped up with air to about
        «pressure» kPa gauge. It stands neck down, and weighs about 7 N. The neck is «bore» mm
        across. Roughly what is the thrust just after the stopper flies out?
        """,
    asks="the thrust",
    unit="N",
    tolerance=0.15,
    data={
        "pressure": Given(400, range(150, 651, 25)),
        "bore": Given(22, [9, 12, 15, 18, 20], slip="diameter"),
    },
    hints=[
        "Take the neck as a rounded nozzle, and the flow as steady.",
        r"The air's gauge pressure stands for $\rho gH$. The depth of the water adds very little.",
    ],
    worked=r"""
        The neck's area is «area:.3g» m², so the stopper held back $pA$ = «on_stopper:.3g» N. With
        $C_c = 1$ the reaction is twice that, or about **«answer:.3g» N**. That is some
        «times:.0f» times the rocket's weight.

        It does not last. The air expands as the water leaves, and its pressure falls. We have also
        left out the time that the jet takes to start, and the acceleration of the bottle.
        """,
    slips={
        "That is the force on the stopper. The pressure on the bottle's shoulder falls as "
        "well.": lambda v: v["on_stopper"]
    },
)
def a_bottle_rocket(pressure: float, bore: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    on_stopper = 1000 * pressure * area  # N
    answer = 2 * on_stopper
    times = answer / 7
    return locals()


@exercise(
    "A flap in a jet",
    kind="Calculation",
    question="""
        A smooth, flat flap of mass «mass» kg hangs from a hinge along its top edge. Its centre of
        mass is 0.20 m from the hinge. A level jet of water, «bore» mm across, is aimed at it along
        a line 0.15 m below the hinge. The flap turns the whole jet, and settles at «angle»° from
        the vertical. How fast is the jet? Take its force to act where its line meets the flap.
        """,
    asks="the speed",
    unit="m/s",
    data={
        "mass": Given(4, [3, 3.5, 4.5, 5, 6]),
        "bore": Given(20, [16, 18, 22, 25], slip="diameter"),
        "angle": Given(30, [25, 35, 40, 45]),
    },
    hints=[
        r"A flap at $\phi$ from the vertical meets the jet at $\alpha = 90° - \phi$. Which way "
        "does the jet's force point?",
        "Take moments about the hinge. As the flap swings, the jet's line meets it further from "
        "the hinge.",
    ],
    worked=r"""
        Call the flap's angle $\phi$. The weight's moment about the hinge is
        $mg \times 0.20\sin\phi$ = «moment:.3f» N m.

        The jet's force is normal to the flap, and is $\rho A_jv^2\cos\phi$. Its arm is
        $0.15/\cos\phi$ metres, so the cosines cancel. For the moments to balance,
        $\rho A_jv^2$ = «moment:.3f»/0.15 = «momentum:.2f» N. The jet's area is «area:.4g» m², and
        so $v$ = **«answer:.2f» m/s**.
        """,
    slips={
        "The jet's force is normal to the flap, and its arm grows as the flap swings.": lambda v: (
            v["answer"] / np.sqrt(np.cos(np.radians(v["angle"])))
        )
    },
)
def a_flap_in_a_jet(mass: float, bore: float, angle: float) -> Steps:
    moment = mass * 9.81 * 0.20 * np.sin(np.radians(angle))  # N m
    momentum = moment / 0.15  # each second, N
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    answer = np.sqrt(momentum / (1000 * area))
    return locals()


@exercise(
    "The best speed for a wheel",
    kind="Derivation",
    question="""
        A rounded nozzle drives a wheel with so many cups that the whole flow is caught. The jet's
        speed is $v$, and each cup turns the water right round, with no friction. The lesson found
        the best speed of the cups from the force on them. Reach it by a second route: find the
        power from an account of *energy* alone, and see at what speed $u$ it is greatest. What
        would Johansen say if the wheel took 80 % of the jet's energy? Enter the speed $u$.
        """,
    asks="the speed u",
    hints=[
        "Seen from a cup, the water arrives at $v - u$, and leaves as fast backwards. How fast "
        "does it leave as seen from the ground?",
        "With no friction, the wheel gets whatever kinetic energy the water does not carry away.",
    ],
    worked=r"""
        Seen from the ground, the water leaves at $u - (v - u) = 2u - v$. The wheel gets the
        difference of the kinetic energies, $\tfrac12\rho Q\,[v^2 - (2u - v)^2]$. That multiplies
        out to $2\rho Qu(v - u)$, just as momentum gave.

        A square cannot be less than zero, so the power is greatest at **$u = «answer»$**. The water
        then drops out of the cups at rest, and the wheel has «percent:.0f» % of its energy. With a
        rounded nozzle Johansen's limit is 50 %, so any wheel that does better refutes him.
        """,
)
def the_best_speed() -> Steps:
    rho, Q, v, u = sp.symbols("rho Q v u", positive=True)
    leaving = u - (v - u)
    power = rho * Q * (v**2 - leaving**2) / 2
    (answer,) = sp.solve(power.diff(u), u)
    percent = 100 * power.subs(u, answer) / (rho * Q * v**2 / 2)
    return locals()


@exercise(
    "A trolley chased by a jet",
    kind="Find the fault",
    question=r"""
        A fixed nozzle throws «flow» L/s of water at «speed» m/s into one smooth cup, which turns it
        right round. The cup is on a trolley that rolls away at a steady «trolley» m/s. A student
        finds the force on it as follows.

        1. Seen from the trolley, the water arrives at «relative» m/s.
        2. The cup is smooth, so the water leaves it just as fast, backwards.
        3. Each kilogram therefore changes its velocity by «change» m/s.
        4. Mass is conserved, so the cup turns the «flow» kg that leave the nozzle each second.
        5. The force is the product of the two, «claimed:.0f» N.

        Which step is bad, and what is the true force?
        """,
    asks="the true force",
    unit="N",
    data={
        "flow": Given(6, [3, 4, 5, 8, 10]),
        "speed": Given(15, [12, 16, 18, 20, 24]),
        "trolley": Given(5, [3, 4, 6, 7]),
    },
    hints=[
        "Try each step on a trolley that goes as fast as the jet.",
        "How much water is in the air between nozzle and cup, now and a second later?",
    ],
    worked=r"""
        Step 4 is the bad one. Mass is conserved, but some of it is being stored: the jet grows
        «trolley» m longer each second. The cup catches only the share $(v - u)/v$ of the flow,
        which is «caught:.3g» kg/s. Times «change» m/s, that gives **«answer:.1f» N**.

        The student's figure would be right for a wheel, where new cups keep cutting into the jet
        and its length does not grow.
        """,
    slips={"That is the student's own figure.": lambda v: v["claimed"]},
)
def a_trolley_chased_by_a_jet(flow: float, speed: float, trolley: float) -> Steps:
    relative = speed - trolley  # m/s
    change = 2 * relative
    claimed = flow * change  # N, since a litre is a kilogram
    caught = flow * relative / speed  # kg/s
    answer = caught * change
    return locals()


@exercise(
    "A balance that flatters the jet",
    kind="Diagnosis",
    question=r"""
        Suppose that a jet balance has a flat plate, and a rounded nozzle of «bore» mm. It holds up
        «light» g at a flow of 0.200 L/s, «middle» g at 0.300 L/s and «heavy» g at 0.400 L/s.
        Your partner divides each weight by $\rho Qv$, gets more than 1 every time, and concludes
        that water must be rebounding from the plate. Is there a better explanation? Find the
        mass that the balance would hold up with the water off.
        """,
    asks="the mass held up with no flow",
    unit="g",
    tolerance=0.05,
    data={
        "bore": Given(7, [6, 6.5, 7.5, 8, 9]),
        "offset": Given(60, range(40, 131, 5)),
    },
    hints=[
        r"Rebound would multiply $\rho Qv$ by a constant. Is your partner's ratio constant?",
        r"Find the slope of weight against $\rho Qv$ from the first and last readings. Then carry "
        "the line back to no flow.",
    ],
    worked=r"""
        The nozzle's area is «area:.4g» m², so $\rho Q^2/A$ is «weak:.3f», «medium:.3f» and
        «strong:.3f» N. The weights are «low:.3f», «mid:.3f» and «high:.3f» N. The ratio falls from
        «first:.2f» to «last:.2f», so it is no constant multiple, and we look for an offset.

        From the first reading to the last, the weight grows by «gain:.3f» N and $\rho Qv$ by
        «more:.3f» N. The slope is «slope:.2f», as a plate with no rebound should have, and the
        middle reading lies on the same line. Carried back to no flow, the line leaves
        «spare:.2f» N, the weight of **«answer:.0f» g**.

        Something besides the jet is helping to hold the pan up, perhaps a spring that is set too
        tight. It is a tare with the opposite sign. Turn the water off, and you can check it.
        """,
)
def a_balance_that_flatters(bore: float, offset: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    momenta = 1000 * np.array([2e-4, 3e-4, 4e-4]) ** 2 / area  # N
    grams = np.round(1000 * momenta / 9.81 + offset)  # the supposed readings
    light, middle, heavy = grams
    weak, medium, strong = momenta
    low, mid, high = 9.81 * grams / 1000  # N
    first, last = low / weak, high / strong
    gain, more = high - low, strong - weak
    slope = gain / more
    spare = low - slope * weak  # N
    answer = 1000 * spare / 9.81
    return locals()


@exercise(
    "A nozzle for a second-hand wheel",
    kind="Design",
    question="""
        You have a Pelton wheel of diameter «size» m, whose generator must turn at «revolutions»
        revolutions a minute. Its cups turn the water through 165°, and leave it 0.85 of its
        relative speed. You may put the intake as far up the hill as you like. Choose the head at
        the nozzle so that the wheel runs at the best speed for its jet. What bore of rounded
        nozzle will then give the wheel «power» kW?
        """,
    asks="the bore",
    unit="mm",
    data={
        "size": Given(0.3, [0.25, 0.35, 0.4, 0.45], slip="diameter"),
        "revolutions": Given(750, [600, 1000, 1200]),
        "power": Given(3, [2, 4, 5, 6, 8, 10]),
    },
    hints=[
        "Work backwards: the cups' speed gives the jet's, and that gives the head.",
        "The efficiency tells you what power the jet must bring. That gives the flow.",
    ],
    worked=r"""
        The cups move at $\pi D$ times the revolutions each second, or «cups:.2f» m/s. The jet must
        be twice as fast, «speed:.2f» m/s, which takes a head of «head:.1f» m at the nozzle.

        The efficiency is (1 + 0.85 × 0.966)/2 = «efficiency:.3f», so the jet must bring
        $\rho Qv^2/2$ = «brought:.2f» kW. Then $Q$ = «litres:.2f» L/s, the jet's area $Q/v$ is
        «area:.3g» m², and the bore is **«answer:.1f» mm**. The intake must be higher than
        «head:.1f» m, by the head that is lost in the pipe.
        """,
    slips={
        "The wheel does not take all of the jet's energy.": lambda v: (
            v["answer"] * np.sqrt(v["efficiency"])
        )
    },
    sensible=lambda v: 10 < v["answer"] < 100 * v["size"],
)
def a_nozzle_for_a_wheel(size: float, revolutions: float, power: float) -> Steps:
    cups = np.pi * size * revolutions / 60  # m/s
    speed = 2 * cups
    head = speed**2 / (2 * 9.81)  # m
    efficiency = (1 - 0.85 * np.cos(np.radians(165))) / 2
    brought = power / efficiency  # kW
    litres = 1000 * brought / (speed**2 / 2)  # or kilograms, each second
    area = litres / 1000 / speed  # m²
    answer = 1000 * np.sqrt(4 * area / np.pi)
    return locals()


@exercise(
    "Johansen inspects your rig",
    kind="Open question",
    question=r"""
        Suppose that you have zeroed a jet balance and measured its bore. For a flat plate, the
        weight against $\rho Q^2/A$ has the slope «slope». Johansen is unmoved. Your jet contracts,
        he says, so it is faster than you think, and his force $\rho v^2A/2$ fits your readings.
        What $C_c$ does he need? Then decide what you would measure next, so as to leave him the
        least room for a reply.
        """,
    asks="the contraction that he needs",
    tolerance=0.01,
    data={"slope": Given(0.98, [n / 100 for n in range(85, 121)])},
    hints=[r"A contracted jet has the speed $Q/(C_cA)$. Put that into his force."],
    worked=r"""
        With $v = Q/(C_cA)$, his force is $\rho Q^2/A$ times $1/(2C_c^2)$. That factor is «slope» if
        $C_c$ = **«answer:.3f»**. Such a contraction is not absurd, so the objection deserves an
        answer.

        A good answer finds the speed by some means that does not use the bore. A Pitot tube will
        give it, and so will the range of a level jet. Or measure the jet itself: he needs it to
        have only «width:.0f» % of the nozzle's diameter. Weigh how well each can be done, and
        whether he would accept it. On his theory a jet changes its speed after it leaves, which
        gives him something to say against a reading taken downstream.

        You might instead change the question. With a gauge on the tank, compare the force with
        $\rho gHA$, which he says it equals whatever the contraction. Use a rounded nozzle, where
        the theories are furthest apart. A tube with $C_c$ = ½ could not tell them apart at all.
        """,
    slips={"The speed is squared in his force.": lambda v: v["answer"] ** 2},
)
def johansen_inspects_your_rig(slope: float) -> Steps:
    answer = np.sqrt(1 / (2 * slope))
    width = 100 * np.sqrt(answer)  # per cent of the bore
    return locals()
