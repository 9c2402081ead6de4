#include "model/trace/nw-origins.h"

NwOrigins
nw_origins_find (const NwRun *run, const NwSpec *spec)
{
  const NwDeclaration *declaration = run != NULL ? nw_spec_find (spec, run->system_name) : NULL;
  NwOrigins self = { run };

  if (declaration == NULL)
    return self;

  if (run->program != NULL && nw_program_equal (run->program, declaration->program))
    self = (NwOrigins){ run, run->system, declaration->span.start };
  else if (run->program == NULL && declaration->system != NULL &&
           !nw_system_is_derived (declaration->system) &&
           nw_system_equal_but_for_layout (run->system, declaration->system))
    self.system = declaration->system;

  return self;
}

NwSpan
nw_origins_get (const NwOrigins *self, guint position)
{
  NwSpan origin;

  if (self->system == NULL || position >= nw_word_get_length (self->run->word))
    return (NwSpan){ 0, 0 };

  origin = self->system->transitions[self->run->transitions[position]].origin;
  return (NwSpan){ self->base + origin.start, self->base + origin.end };
}

guint
nw_origins_find_next (const NwOrigins *self, NwSpan span, guint cursor, gboolean is_labelled)
{
  const guint length = self->system != NULL ? nw_word_get_length (self->run->word) : 0;
  const guint start = cursor != NW_NONE ? cursor + 1 : 0;

  for (guint i = 0; i < length; i++)
    {
      const guint position = (start + i) % length;
      const NwSpan origin = nw_origins_get (self, position);

      if (!nw_span_is_empty (origin) && span.start <= origin.start && origin.start < span.end &&
          (!is_labelled || nw_word_get_event (self->run->word, position)->label != NULL))
        return position;
    }

  return NW_NONE;
}
