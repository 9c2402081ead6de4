#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"
#include "cli/nw-target.h"
#include "decompose/nw-split-strategy.h"
#include "decompose/nw-stt.h"
#include "logic/nw-collapse.h"

static gboolean is_exact;

static const GOptionEntry options[] = {
  { "exact", 0, 0, G_OPTION_ARG_NONE, &is_exact,
    N_ ("Search for a tree of the least width; for small words only") },
  G_OPTION_ENTRY_NULL,
};

/* A flat list, since a tree may be deeper than a reader of JSON can recurse. */
static void
write_tree (const NwSplitTree *tree)
{
  nw_json_begin_array ("tree");
  for (guint index = 0; index < nw_split_tree_get_n_nodes (tree); index++)
    {
      const NwSplitNode *node = nw_split_tree_get_node (tree, index);
      const NwSplitWord label = nw_split_tree_get_label (tree, index);

      nw_json_begin_object (NULL);
      nw_json_begin_array ("factors");
      for (guint i = 0; i < label.width; i++)
        nw_json_indices (NULL, (const guint[]){ label.factors[i].first, label.factors[i].last }, 2);
      nw_json_end_array ();
      nw_json_indices ("children", node->children, node->n_children);
      nw_json_end_object ();
    }
  nw_json_end_array ();
}

static void
write_operation (const NwSttOperation *operation)
{
  static const char *const keywords[] = {
    [NW_STT_VERTEX] = "vertex", [NW_STT_ADD] = "add",     [NW_STT_FORGET] = "forget",
    [NW_STT_RENAME] = "rename", [NW_STT_UNION] = "union",
  };
  const NwSttKind kind = operation->kind;

  nw_json_begin_array (NULL);
  nw_json_string (NULL, keywords[kind]);
  if (kind != NW_STT_UNION)
    nw_json_count (NULL, operation->i);
  if (kind == NW_STT_VERTEX)
    nw_json_count (NULL, operation->position);
  if (kind == NW_STT_ADD || kind == NW_STT_RENAME)
    nw_json_count (NULL, operation->j);
  if (kind == NW_STT_ADD)
    nw_json_string (NULL, nw_stt_edge_get_keyword (operation->edge));
  nw_json_end_array ();
}

static void
write_json (const NwSplitTree *tree, const NwStt *stt)
{
  nw_json_begin_object (NULL);
  nw_json_count ("width", nw_split_tree_get_width (tree));
  nw_json_count ("colours", stt->n_colours);
  nw_json_word ("word", nw_split_tree_get_word (tree));
  write_tree (tree);
  nw_json_begin_array ("stt");
  for (guint i = 0; i < stt->length; i++)
    write_operation (&stt->operations[i]);
  nw_json_end_array ();
  nw_json_end_object ();
}

static void
print_text (const NwSplitTree *tree, const NwStt *stt)
{
  const guint pop_bound = nw_word_get_pop_bound (nw_split_tree_get_word (tree));
  const guint width = nw_split_tree_get_width (tree);
  g_autofree char *outline = nw_split_tree_to_text (tree);
  g_autofree char *term = nw_stt_to_text (stt);

  if (is_exact)
    nw_out (_ ("Split-tree of width %u, the least possible:\n"), width);
  else
    nw_out (_ ("Split-tree of width %u (at pop bound %u, the theorem allows %u):\n"), width,
            pop_bound, nw_get_split_width_bound (pop_bound));
  nw_out_indented (outline, 2);

  nw_out (ngettext ("\nSpecial tree term with %u colour:\n",
                    "\nSpecial tree term with %u colours:\n", stt->n_colours),
          stt->n_colours);
  nw_out_indented (term, 2);
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target = nw_target_load_word (arguments, error);
  g_autoptr (NwWord) word = NULL;
  g_autoptr (NwSplitTree) tree = NULL;
  g_autoptr (NwStt) stt = NULL;
  NwMeter meter;

  if (target == NULL)
    return NW_EXIT_BAD_INPUT;

  word = nw_word_eliminate_collapse (target->word, NULL);
  meter = nw_limits_start_meter ();
  tree = (is_exact ? nw_split_exactly : nw_split_by_theorem) (word, NULL, &meter, error);
  if (tree == NULL || !nw_split_tree_verify (tree, error))
    return NW_EXIT_BAD_INPUT;

  stt = nw_stt_new_for_split_tree (tree);
  if (nw_json_is_wanted ())
    write_json (tree, stt);
  else
    {
      nw_target_print_encoding (target, word);
      print_text (tree, stt);
    }

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_split = {
  .name = "split",
  .synopsis = N_ ("'EVENTS' | FILE WORD"),
  .summary = N_ ("Give a word’s split-tree and its special tree term"),
  .details = N_ ("A word with collapse is split in its encoding without collapse."),
  .options = options,
  .shared_options = NW_TAKES_JSON | NW_TAKES_LIMITS,
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
