#include "config.h"

#include "figure/run/nw-highlights.h"

#include <glib/gi18n.h>

/* Nobody waits longer for a figure. */
#define MSO_TIMEOUT_SECONDS 60

static void
mark_all (NwAnnotations *self, NwPositions positions, const char *note, NwInk ink)
{
  for (guint i = 0; i < positions.length; i++)
    nw_annotations_add_mark (self, positions.items[i], note, ink);
}

void
nw_annotations_add_reason (NwAnnotations *self, const NwReason *reason)
{
  if (reason->position != NW_NONE)
    nw_annotations_add_band (self, reason->position, reason->position, NW_INK_HIGHLIGHT_TINT);

  for (guint i = 0; i < reason->n_steps; i++)
    nw_annotations_add_step (self, reason->path[i], reason->path[i + 1], reason->steps[i]);

  if (reason->n_steps > 0)
    nw_annotations_add_mark (
        self, reason->path[reason->n_steps],
        /* Translators: short marks under a position, where a path ends or can go no further. */
        C_ ("path", "reached"), NW_INK_HIGHLIGHT);
  mark_all (self, reason->ends, C_ ("path", "reached"), NW_INK_HIGHLIGHT);
  mark_all (self, reason->stuck, C_ ("path", "stuck"), NW_INK_BAD);
}

void
nw_annotations_add_bindings (NwAnnotations *self, const GArray *bindings)
{
  for (guint i = 0; i < bindings->len; i++)
    {
      const NwBinding *binding = &g_array_index (bindings, NwBinding, i);
      gboolean is_set = nw_variable_is_set (binding->variable);
      g_autofree char *note = g_strconcat (is_set ? "∈" : "", binding->name, NULL);

      for (guint j = 0; j < binding->positions->len; j++)
        {
          guint position = g_array_index (binding->positions, guint, j);

          if (!is_set)
            nw_annotations_add_band (self, position, position, NW_INK_HIGHLIGHT_TINT);
          nw_annotations_add_mark (self, position, note, is_set ? NW_INK_GOOD : NW_INK_HIGHLIGHT);
        }
    }
}

static gboolean
explain_mso (NwHighlights *self, const NwFormula *sentence, const NwWord *word,
             GCancellable *cancellable, GError **error)
{
  NwCheckOptions options = { .timeout = MSO_TIMEOUT_SECONDS, .cancellable = cancellable };
  gboolean holds;
  g_autoptr (GArray) bindings = nw_mso_explain (sentence, word, &options, &holds, error);

  if (bindings == NULL)
    return FALSE;

  nw_annotations_add_bindings (self->annotations, bindings);
  self->culprit = nw_bindings_get_culprit (bindings);

  return TRUE;
}

static gboolean
explain_pdl (NwHighlights *self, const NwFormula *sentence, const NwWord *word,
             GCancellable *cancellable, GError **error)
{
  g_autoptr (NwExplanation) explanation =
      nw_explanation_new (sentence, word, NW_NONE, &(NwMeter){ .cancellable = cancellable }, error);

  if (explanation == NULL)
    return FALSE;

  self->culprit = nw_explanation_get_culprit (explanation);
  self->text = nw_explanation_to_text (explanation);
  if (self->culprit != NW_NONE)
    {
      gboolean holds = nw_explanation_get_root (explanation)->value;

      nw_annotations_add_band (self->annotations, self->culprit, self->culprit,
                               NW_INK_HIGHLIGHT_TINT);
      nw_annotations_add_mark (
          self->annotations, self->culprit,
          /* Translators: short marks under the position that makes a formula true or false. */
          holds ? C_ ("position", "witness") : C_ ("position", "culprit"),
          holds ? NW_INK_GOOD : NW_INK_BAD);
    }
  nw_annotations_add_reason (self->annotations, nw_explanation_get_focus (explanation));

  return TRUE;
}

NwHighlights *
nw_highlights_new (const NwFormula *sentence, const NwWord *word, GCancellable *cancellable,
                   GError **error)
{
  g_autoptr (NwHighlights) self = g_new0 (NwHighlights, 1);

  self->annotations = nw_annotations_new ();
  self->culprit = NW_NONE;
  if (!(sentence->is_mso ? explain_mso : explain_pdl) (self, sentence, word, cancellable, error))
    return NULL;

  return g_steal_pointer (&self);
}

void
nw_highlights_free (NwHighlights *self)
{
  nw_annotations_unref (self->annotations);
  g_free (self->text);
  g_free (self);
}
