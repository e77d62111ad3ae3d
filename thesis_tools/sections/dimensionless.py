"""What a member's solver needs from its sections: many at once, without units and without checks.

`columns` builds on these names. They are no promise to users, who have `thesis_tools.sections`.
Forces are nu, moments mu and curvatures h/r, and the cases lie along the last axis of every array.
"""

from thesis_tools.sections._design import least_steel as least_steel
from thesis_tools.sections._fibres import Fibres as Fibres
from thesis_tools.sections._planes import UNIFORM_COMPRESSION as UNIFORM_COMPRESSION
from thesis_tools.sections._planes import Curve as Curve
from thesis_tools.sections._planes import curve as curve
from thesis_tools.sections._planes import limit_plane as limit_plane
from thesis_tools.sections._planes import limit_position as limit_position
from thesis_tools.sections._planes import top_strain as top_strain
from thesis_tools.sections._strains import CRUSHING as CRUSHING
from thesis_tools.sections._strains import STEEL_STRAIN as STEEL_STRAIN
from thesis_tools.sections._strains import limit_names as limit_names
from thesis_tools.sections._stress_block import position_at_force as position_at_force
from thesis_tools.sections._stress_block import state_along_diagram as state_along_diagram
