"""Slender columns: P-M relations, the standard column, the general method and the design check."""

from thesis_tools.columns._bending import Bending as Bending
from thesis_tools.columns._biaxial_check import BiaxialCheck
from thesis_tools.columns._biaxial_check import Secant as Secant
from thesis_tools.columns._biaxial_design import DESIGN_METHODS as DESIGN_METHODS
from thesis_tools.columns._biaxial_design import MINIMUM_READINGS as MINIMUM_READINGS
from thesis_tools.columns._biaxial_design import BiaxialColumn
from thesis_tools.columns._biaxial_equations import without_creep as without_creep
from thesis_tools.columns._biaxial_general import BiaxialFailure, biaxial_general_method
from thesis_tools.columns._column import Column
from thesis_tools.columns._coupled import CoupledColumn, coupled_column
from thesis_tools.columns._design import DesignCheck, MethodResult, design_check
from thesis_tools.columns._design_inputs import BRACED_COLUMNS as BRACED_COLUMNS
from thesis_tools.columns._design_table import TABLE_FLAGS as TABLE_FLAGS
from thesis_tools.columns._design_table import Design as Design
from thesis_tools.columns._design_table import design_results as design_results
from thesis_tools.columns._design_table import design_rows as design_rows
from thesis_tools.columns._elastic import (
    buckled_deflection,
    critical_stress,
    elastic_deflection,
    euler_load,
    limit_slenderness,
)
from thesis_tools.columns._equilibrium import EquilibriumTrial, equilibrium_trial, successive_deflections
from thesis_tools.columns._flags import FLAGS as FLAGS
from thesis_tools.columns._general import (
    ColumnFailure,
    DeflectedShape,
    EquilibriumPath,
    general_method,
    general_method_moment,
    with_mean_laws,
)
from thesis_tools.columns._methods import LOAD_METHODS as LOAD_METHODS
from thesis_tools.columns._methods import known_methods as known_methods
from thesis_tools.columns._methods import ultimate_load
from thesis_tools.columns._relations import METHODS, total_moment
from thesis_tools.columns._rule_1978 import Rule1978, rule_1978
from thesis_tools.columns._standard import StandardColumn, standard_column, standard_column_load
from thesis_tools.columns._steel import column_steel
from thesis_tools.columns._table import BASELINE as BASELINE
from thesis_tools.columns._table import Assumptions, from_table, predict, ratios
from thesis_tools.columns._table import chosen_methods as chosen_methods
from thesis_tools.columns._table_inputs import COLUMN_TESTS as COLUMN_TESTS

__all__ = [
    "METHODS",
    "Assumptions",
    "BiaxialCheck",
    "BiaxialColumn",
    "BiaxialFailure",
    "Column",
    "ColumnFailure",
    "CoupledColumn",
    "DeflectedShape",
    "DesignCheck",
    "EquilibriumPath",
    "EquilibriumTrial",
    "MethodResult",
    "Rule1978",
    "StandardColumn",
    "biaxial_general_method",
    "buckled_deflection",
    "column_steel",
    "coupled_column",
    "critical_stress",
    "design_check",
    "elastic_deflection",
    "equilibrium_trial",
    "euler_load",
    "from_table",
    "general_method",
    "general_method_moment",
    "limit_slenderness",
    "predict",
    "ratios",
    "rule_1978",
    "standard_column",
    "standard_column_load",
    "successive_deflections",
    "total_moment",
    "ultimate_load",
    "with_mean_laws",
]
