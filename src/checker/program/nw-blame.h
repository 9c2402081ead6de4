/* Which of a program's variables made a check too large. */

#pragma once

#include "checker/program/nw-exploration.h"

/* If a limit has exhausted @budget, adds to its reason the variables that took the most values. */
void nw_blame_variables (const NwExploration *explored, NwBudget *budget);
