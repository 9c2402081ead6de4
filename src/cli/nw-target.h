/* What a command works on: a system, a word, a program, which stands for its system, or a check,
 * which stands for its witness. */

#pragma once

#include "checker/nw-check.h"
#include "cli/nw-input.h"

/* Any part may be NULL. */
typedef struct
{
  NwSpec *spec;
  const char *name;
  NwWord *word;
  NwSystem *system;

  /* Of a check. */
  NwResult *result;
  const NwFormula *sentence;
  const NwProgram *program;
} NwTarget;

/* Finds @name in the document at @path. Where a word is @wanted but no system, events will do for a
 * name. */
NwTarget *nw_target_load (const char *path, const char *name, NwWanted wanted, GError **error);

/* A word, from the @arguments EVENTS or FILE WORD. */
NwTarget *nw_target_load_word (const char *const *arguments, GError **error);

void nw_target_free (NwTarget *self);

/* A sentence or a node formula to evaluate on the word. */
NwFormula *nw_target_parse_formula (const NwTarget *self, const char *argument, NwSort *sort,
                                    GError **error);

/* If the word has a collapse, says that what follows is about its @encoding. */
void nw_target_print_encoding (const NwTarget *self, const NwWord *encoding);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTarget, nw_target_free)
