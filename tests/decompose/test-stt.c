#include "decompose/nw-coloured-graph.h"
#include "decompose/nw-split-strategy.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static void
assert_is_word (const NwColouredGraph *graph, const NwWord *word)
{
  guint64 found[NW_N_STEPS][NW_ORACLE_MAX_LENGTH] = { 0 };
  NwOracleWord oracle;

  nw_oracle_read (&oracle, word);
  g_assert_cmpuint (graph->vertices->len, ==, oracle.length);

  for (guint i = 0; i < graph->edges->len; i++)
    {
      const NwGraphEdge *edge = &g_array_index (graph->edges, NwGraphEdge, i);

      found[edge->kind][edge->source] ^= 1ULL << edge->target;
    }

  for (guint position = 0; position < oracle.length; position++)
    {
      g_assert_cmpuint (g_array_index (graph->vertices, NwVertex, position).position, ==, position);
      for (guint step = 0; step < NW_N_STEPS; step += 2)
        g_assert_cmphex (found[step][position], ==,
                         nw_oracle_follow_step (&oracle, (NwStep) step, position));
    }
}

/* The last subterm of a node denotes its split-word, with just the ends of factors coloured. */
static void
assert_is_label (const NwStt *term, guint subterm, NwSplitWord label)
{
  g_autoptr (NwColouredGraph) graph = nw_stt_evaluate (term, subterm, NULL);
  g_autoptr (GArray) factors = nw_coloured_graph_list_factors (graph);

  g_assert_cmpmem (factors->data, factors->len * sizeof (NwFactor), label.factors,
                   label.width * sizeof (NwFactor));

  for (guint i = 0; i < graph->vertices->len; i++)
    {
      const NwVertex vertex = g_array_index (graph->vertices, NwVertex, i);
      const NwFactor factor = label.factors[nw_split_word_find_factor (label, vertex.position)];

      g_assert_cmpint (vertex.colour != 0, ==,
                       vertex.position == factor.first || vertex.position == factor.last);
    }
}

static void
test_terms_denote_their_words (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (27);

  for (guint round = 0; round < 500; round++)
    {
      const guint length = 1 + round % 64;
      g_autoptr (NwWord) word = nw_random_word (rand, length, round % 5, FALSE);
      g_autoptr (NwSplitTree) tree = length <= 10 ? nw_split_exactly (word, NULL, NULL, NULL)
                                                  : nw_split_by_theorem (word, NULL, NULL, NULL);
      g_autoptr (NwStt) term = nw_stt_new_for_split_tree (tree);
      g_autoptr (NwColouredGraph) graph = nw_stt_evaluate (term, term->length - 1, NULL);

      g_assert_cmpuint (term->n_colours, <=, 2 * nw_split_tree_get_width (tree));
      assert_is_word (graph, word);

      for (guint i = 0; i < term->length; i++)
        if (i + 1 == term->length || term->operations[i + 1].node != term->operations[i].node)
          assert_is_label (term, i, nw_split_tree_get_label (tree, term->operations[i].node));
    }
}

static NwStt *
new_term (const NwSttOperation *operations, guint length)
{
  GArray *array = g_array_new (FALSE, FALSE, sizeof (NwSttOperation));

  return nw_stt_new_take (g_array_append_vals (array, operations, length), NULL);
}

static void
test_written_term (void)
{
  static const NwSttOperation operations[] = {
    { NW_STT_VERTEX, 1, .position = 0 },
    { NW_STT_VERTEX, 1, .position = 1 },
    { NW_STT_RENAME, 1, 2 },
    { NW_STT_UNION },
    { NW_STT_RENAME, 2, 1 },
    { NW_STT_ADD, 2, 1, .edge = NW_STEP_NEXT },
    { NW_STT_FORGET, 2 },
    { NW_STT_ADD, 2, 1, .edge = NW_STEP_TO_POP1 },
    { NW_STT_VERTEX, 1, .position = 2 },
    { NW_STT_UNION },
  };
  static const NwVertex vertices[] = { { 0, 0 }, { 1, 1 } };
  static const NwGraphEdge edges[] = { { 0, 1, NW_STEP_NEXT } };
  g_autoptr (NwStt) term = new_term (operations, G_N_ELEMENTS (operations));
  g_autoptr (NwColouredGraph) graph = nw_stt_evaluate (term, 7, NULL);
  g_autofree char *text = nw_stt_to_text (term);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (text, ==,
                   "Add[2,1,nest1](Forget[2](Add[2,1,next](Rename[2,1]((1,0) ⊕ "
                   "Rename[1,2]((1,1)))))) ⊕ (1,2)");
  g_assert_cmpmem (graph->vertices->data, graph->vertices->len * sizeof (NwVertex), vertices,
                   sizeof vertices);
  g_assert_cmpmem (graph->edges->data, graph->edges->len * sizeof (NwGraphEdge), edges,
                   sizeof edges);

  g_assert_null (nw_stt_evaluate (term, 9, &error));
  g_assert_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID);
  g_assert_null (new_term (operations, 2));
  g_assert_null (new_term (operations + 1, 3));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stt/terms-denote-their-words", test_terms_denote_their_words);
  g_test_add_func ("/stt/written-term", test_written_term);

  return g_test_run ();
}
