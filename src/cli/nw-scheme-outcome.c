#include "cli/nw-scheme-outcome.h"

#include <glib/gi18n.h>

#include "cli/nw-json.h"
#include "cli/nw-output.h"
#include "cli/nw-table.h"
#include "syntax/nw-diagnostic.h"

#define MAX_TERMINALS 200
#define TERM_WIDTH 64

static NwRewriting *
rewrite (const NwScheme *scheme, const NwResult *result)
{
  return nw_rewriting_new (scheme, result->transitions, nw_word_get_length (result->witness));
}

static void
print_steps (const NwRewriting *rewriting, const NwSource *source, guint max_steps, guint indent)
{
  const guint count = nw_rewriting_get_n_steps (rewriting);
  g_autoptr (NwTable) table = nw_table_new ("rrlll", indent);

  /* Translators: the heads of a table of the steps by which a recursion scheme is rewritten. */
  nw_table_add (table, "%s", C_ ("column", "Step"));
  nw_table_add (table, "%s", _ ("Line"));
  nw_table_add (table, "%s", _ ("State"));
  nw_table_add (table, "%s", _ ("Term"));
  nw_table_add (table, "%s", "");

  for (guint column = 0; count > max_steps && column < 5; column++)
    nw_table_add (table, "%s", column == 0 ? "…" : "");

  for (guint i = count - MIN (count, max_steps); i < count; i++)
    {
      const NwRewritingStep *step = nw_rewriting_get_step (rewriting, i);
      g_autofree char *term = nw_rewriting_print_term (rewriting, i, TERM_WIDTH);
      g_autofree char *action = nw_rewriting_describe_step (rewriting, i);

      nw_table_add_index (table, i + 1);
      nw_table_add_index (table, nw_source_get_line (source, step->span.start));
      nw_table_add (table, "%s", step->state);
      nw_table_add (table, "%s", term);
      nw_table_add (table, "%s", action);
    }

  nw_table_flush (table);
}

static void
print_place (const NwSource *source, NwSpan span, guint indent)
{
  g_autoptr (NwDiagnostic) place = nw_diagnostic_new (NW_SEVERITY_ERROR, source->text, span, "");
  g_autofree char *quotation = nw_diagnostic_quote (place, source->text);
  g_autofree char *lines =
      g_strdup_printf ("%s:%u:%u:\n%s", source->name, place->line, place->column, quotation);

  nw_out_indented (g_strchomp (lines), indent);
}

void
nw_scheme_outcome_print (const NwScheme *scheme, const NwResult *result, guint max_steps,
                         guint indent)
{
  g_autoptr (NwRewriting) rewriting = rewrite (scheme, result);
  const NwSource *source = nw_scheme_get_source (scheme);
  g_autofree char *terminals = nw_rewriting_print_path (rewriting, MAX_TERMINALS);
  g_autofree char *path = g_strdup_printf (_ ("Path, with the child taken: %s"), terminals);
  g_autofree char *reason = nw_rewriting_describe_rejection (rewriting);
  g_autofree char *rejection = g_strdup_printf (_ ("The last term is rejected: %s."), reason);

  if (*terminals != '\0')
    nw_out_indented (path, indent);
  print_steps (rewriting, source, max_steps, indent);
  nw_out_indented (rejection, indent);
  print_place (source,
               nw_rewriting_get_step (rewriting, nw_rewriting_get_n_steps (rewriting) - 1)->span,
               indent);
}

void
nw_scheme_outcome_write_json (const NwScheme *scheme, const NwResult *result)
{
  g_autoptr (NwRewriting) rewriting = result->witness != NULL ? rewrite (scheme, result) : NULL;

  if (rewriting == NULL)
    {
      nw_json_null ("path");
      return;
    }

  nw_json_begin_array ("path");
  for (guint i = 0; i < nw_rewriting_get_n_steps (rewriting); i++)
    {
      const NwRewritingStep *step = nw_rewriting_get_step (rewriting, i);

      if (step->terminal == NULL)
        continue;

      nw_json_begin_object (NULL);
      nw_json_string ("terminal", step->terminal);
      nw_json_string ("state", step->state);
      nw_json_index ("child", step->child > 0 ? step->child : NW_NONE);
      nw_json_end_object ();
    }
  nw_json_end_array ();
}
