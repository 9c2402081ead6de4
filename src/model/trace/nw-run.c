#include "model/trace/nw-run.h"

NwRun *
nw_run_new (const NwRun *model)
{
  NwRun *self = g_atomic_rc_box_new (NwRun);

  *self = *model;
  nw_word_ref (self->word);
  if (self->system != NULL)
    nw_system_ref (self->system);
  if (self->program != NULL)
    nw_program_ref (self->program);
  self->transitions =
      g_memdup2 (model->transitions, nw_word_get_length (model->word) * sizeof (guint));

  return self;
}

NwRun *
nw_run_ref (const NwRun *self)
{
  return g_atomic_rc_box_acquire ((NwRun *) self);
}

static void
clear_run (gpointer data)
{
  NwRun *self = data;

  nw_word_unref ((NwWord *) self->word);
  if (self->system != NULL)
    nw_system_unref ((NwSystem *) self->system);
  if (self->program != NULL)
    nw_program_unref ((NwProgram *) self->program);
  g_free ((guint *) self->transitions);
}

void
nw_run_unref (NwRun *self)
{
  g_atomic_rc_box_release_full (self, clear_run);
}

guint
nw_run_get_state (const NwRun *self, guint time)
{
  g_return_val_if_fail (time <= nw_word_get_length (self->word), NW_NONE);

  if (self->system == NULL)
    return NW_NONE;
  if (time == 0)
    return self->system->initial;

  return self->system->transitions[self->transitions[time - 1]].target;
}

const char *
nw_run_get_state_name (const NwRun *self, guint time)
{
  return self->system != NULL ? self->system->states[nw_run_get_state (self, time)].name : NULL;
}
