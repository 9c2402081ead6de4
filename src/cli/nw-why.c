#include "cli/nw-why.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "checker/nw-mso-word.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-table.h"
#include "logic/nw-explanation.h"
#include "syntax/nw-print.h"

static gboolean
explain_lcpdl (NwWhy *self, const NwFormula *formula, const NwWord *word, guint position,
               GError **error)
{
  NwMeter meter = nw_limits_start_meter ();
  g_autoptr (NwExplanation) explanation =
      nw_explanation_new (formula, word, position, &meter, error);

  if (explanation == NULL)
    return FALSE;

  self->text = nw_explanation_to_text (explanation);
  self->culprit = nw_explanation_get_culprit (explanation);
  return TRUE;
}

static void
append_binding (GString *out, const NwBinding *binding, const NwWord *word)
{
  const guint *positions = (const guint *) binding->positions->data;

  g_string_append_printf (out, "  %s = ", binding->name);
  if (nw_variable_is_set (binding->variable))
    {
      g_string_append_c (out, '{');
      nw_append_positions (out, positions, binding->positions->len);
      g_string_append_c (out, '}');
    }
  else
    {
      g_string_append_printf (out, "%u (", positions[0]);
      nw_print_event (out, nw_word_get_event (word, positions[0]), NW_NOTATION_ASCII);
      g_string_append_c (out, ')');
    }

  if (binding->pred != NULL)
    /* Translators: follows a value; a variable, and the use of a pred such as "nextpop(x, y)". */
    g_string_append_printf (out, _ (", the %s inside %s"), binding->variable, binding->pred);
  g_string_append_c (out, '\n');
}

static const char *
get_mso_heading (gboolean holds, gboolean has_bindings)
{
  if (has_bindings)
    return holds ? _ ("The sentence is true, as these values show:")
                 : _ ("The sentence is false, as these values show:");

  return holds ? _ ("The sentence is true; no single choice of positions shows why.")
               : _ ("The sentence is false; no single choice of positions shows why.");
}

static gboolean
explain_mso (NwWhy *self, const NwFormula *sentence, const NwWord *word, GError **error)
{
  const NwCheckOptions options = nw_limits_get_options ();
  gboolean holds;
  GString *text;

  self->bindings = nw_mso_explain (sentence, word, &options, &holds, error);
  if (self->bindings == NULL)
    return FALSE;

  text = g_string_new (get_mso_heading (holds, self->bindings->len > 0));
  g_string_append_c (text, '\n');
  for (guint i = 0; i < self->bindings->len; i++)
    append_binding (text, &g_array_index (self->bindings, NwBinding, i), word);

  self->culprit = nw_bindings_get_culprit (self->bindings);
  self->text = g_string_free (text, FALSE);
  return TRUE;
}

static NwWhy *
explain (const NwFormula *formula, const NwWord *word, guint position, GError **error)
{
  g_autoptr (NwWhy) self = g_new0 (NwWhy, 1);

  self->culprit = NW_NONE;
  if (formula->is_mso ? !explain_mso (self, formula, word, error)
                      : !explain_lcpdl (self, formula, word, position, error))
    return NULL;

  return g_steal_pointer (&self);
}

/* JSON is never translated. The locale changes for this thread alone, as checks may be running. */
static NwWhy *
explain_in_english (const NwFormula *formula, const NwWord *word, guint position, GError **error)
{
  locale_t english = newlocale (LC_ALL_MASK, "C", (locale_t) 0);
  locale_t previous;
  NwWhy *self;

  g_assert (english != (locale_t) 0);
  previous = uselocale (english);
  self = explain (formula, word, position, error);
  uselocale (previous);
  freelocale (english);
  return self;
}

NwWhy *
nw_why_new (const NwFormula *formula, const NwWord *word, guint position, GError **error)
{
  return nw_json_is_wanted () ? explain_in_english (formula, word, position, error)
                              : explain (formula, word, position, error);
}

void
nw_why_free (NwWhy *self)
{
  g_free (self->text);
  g_clear_pointer (&self->bindings, g_array_unref);
  g_free (self);
}

void
nw_why_write_json (const NwWhy *self)
{
  if (self == NULL)
    {
      nw_json_null ("explanation");
      return;
    }

  nw_json_begin_object ("explanation");
  nw_json_index ("culprit", self->culprit);
  nw_json_begin_array ("bindings");
  for (guint i = 0; self->bindings != NULL && i < self->bindings->len; i++)
    {
      const NwBinding *binding = &g_array_index (self->bindings, NwBinding, i);

      nw_json_begin_object (NULL);
      nw_json_string ("variable", binding->variable);
      nw_json_string ("name", binding->name);
      nw_json_string ("pred", binding->pred);
      nw_json_indices ("positions", (const guint *) binding->positions->data,
                       binding->positions->len);
      nw_json_end_object ();
    }
  nw_json_end_array ();
  nw_json_string ("text", self->text);
  nw_json_end_object ();
}
