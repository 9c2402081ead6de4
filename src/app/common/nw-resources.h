#pragma once

/* Each folder of ui/ lies under this path in the program's resources. */
#define NW_RESOURCE_PATH "/org/nestwork/Nestwork"
