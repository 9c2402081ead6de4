/* Running a program by hand. As in nw-simulator.h, each step gives a new run. Every run given to
 * these functions has a program, and @time is at most its length. */

#pragma once

#include "core/program/nw-moment.h"
#include "model/trace/nw-run.h"

/* A `*` of more values than this is asked for, and not listed. */
#define NW_MAX_LISTED_VALUES 16

/* One way to go on. */
typedef struct
{
  guint stop;
  guint64 choice;
  char *title; /* the event that it makes, or for a question what is assigned */
  guint line;
  NwType asked; /* of 0 bits unless the choice is the user's to give */
} NwProgramOption;

/* The run of no events. */
NwRun *nw_program_simulator_start (const char *name, const NwProgram *program);

/* The NwProgramOption array for the moment after @time events. */
GArray *nw_program_simulator_list_options (const NwRun *run, guint time);

/* Sets the choice of a question from @text, such as "-3" or "1, 0, true". FALSE if that is no value
 * of its type. */
gboolean nw_program_option_answer (NwProgramOption *self, const char *text);

/* The first @time events, then @option, and then what follows until the program next asks or has
 * run for long. */
NwRun *nw_program_simulator_choose (const NwRun *run, guint time, const NwProgramOption *option);

/* The first @time events, and then up to @n_steps labelled ones, with each `*` decided at random.
 */
NwRun *nw_program_simulator_walk (const NwRun *run, guint time, guint n_steps, guint32 seed);

/* The run up to where the program last asked before @time. */
NwRun *nw_program_simulator_take_back (const NwRun *run, guint time);
