/* A loop at a position is a path in the product, from its vertex with the initial state to its
 * vertex with the final one: one question of reachability a position.
 *
 * The product is condensed into its strongly connected components, without those that reach no
 * final state. Tarjan's algorithm numbers them so that edges lead downwards, which answers many
 * questions at once, and so does its search tree. The others are asked 64 at a time, a bit each, in
 * one downward sweep that visits only what they reach, and drops a bit as it passes its target. */

#include "logic/nw-loops.h"

/* A vertex's mark is UNSEEN; or its place on the stack of open vertices, plus one; or USELESS; or
 * CLOSED plus its component. */
#define UNSEEN 0U
#define CLOSED 0x80000000U
#define USELESS G_MAXUINT

typedef struct
{
  NwPathCursor cursor;
  guint place; /* the vertex's first mark */
  guint low;   /* the least mark of an open vertex that it is known to reach */
  guint first_descendant;
} Frame;

typedef struct
{
  guint source;
  guint target;
  guint position;
} Question;

typedef struct
{
  const NwPathAutomaton *automaton;
  const NwWord *word;
  NwMeter *meter;

  guint *marks;
  GArray *open;   /* vertices */
  GArray *frames; /* Frame */

  /* Component c leads to successors[first[c]] to before first[c + 1]. */
  GArray *first;
  GArray *successors;
  /* For each component, the first that was closed while it was open. It reaches all from there. */
  GArray *first_descendants;
} Condensation;

static void
open_vertex (Condensation *self, guint vertex)
{
  const guint place = self->open->len + 1;
  const Frame frame = { nw_path_automaton_leave (self->automaton, vertex), place, place,
                        self->first_descendants->len };

  self->marks[vertex] = place;
  g_array_append_val (self->open, vertex);
  g_array_append_val (self->frames, frame);
}

static void
add_successors (Condensation *self, guint vertex)
{
  NwPathCursor cursor = nw_path_automaton_leave (self->automaton, vertex);
  guint next;

  while ((next = nw_path_automaton_advance (self->automaton, self->word, &cursor)) != NW_NONE)
    if (self->marks[next] >= CLOSED && self->marks[next] != USELESS)
      g_array_append_vals (self->successors, &(guint){ self->marks[next] - CLOSED }, 1);
}

static void
close_component (Condensation *self, const Frame *root)
{
  const guint *members = &g_array_index (self->open, guint, root->place - 1);
  const guint n_members = self->open->len - (root->place - 1);
  const guint first = self->successors->len;
  guint mark = USELESS;

  for (guint i = 0; i < n_members && nw_meter_spend (self->meter, 1); i++)
    add_successors (self, members[i]);

  if (self->successors->len == first + 1)
    {
      /* With one way on, it reaches the same final vertices as that successor. */
      mark = CLOSED + g_array_index (self->successors, guint, first);
      g_array_set_size (self->successors, first);
    }
  else if (self->successors->len > first || members[0] % self->automaton->n_states == NW_PATH_FINAL)
    {
      mark = CLOSED + self->first_descendants->len;
      g_array_append_val (self->first_descendants, root->first_descendant);
      g_array_append_val (self->first, self->successors->len);
    }

  for (guint i = 0; i < n_members; i++)
    self->marks[members[i]] = mark;
  g_array_set_size (self->open, root->place - 1);
}

static void
condense_from (Condensation *self, guint start)
{
  open_vertex (self, start);

  while (self->frames->len > 0 && nw_meter_spend (self->meter, 2))
    {
      Frame *frame = &g_array_index (self->frames, Frame, self->frames->len - 1);
      const guint next = nw_path_automaton_advance (self->automaton, self->word, &frame->cursor);

      if (next == NW_NONE)
        {
          if (frame->low == frame->place)
            close_component (self, frame);
          else
            frame[-1].low = MIN (frame[-1].low, frame->low);
          g_array_set_size (self->frames, self->frames->len - 1);
        }
      else if (self->marks[next] == UNSEEN)
        open_vertex (self, next);
      else
        frame->low = MIN (frame->low, self->marks[next]);
    }
}

static int
compare_questions (gconstpointer a, gconstpointer b)
{
  const Question *left = a;
  const Question *right = b;

  return (left->source < right->source) - (left->source > right->source);
}

/* Adds to @loops what the numbering proves, and lists what it leaves open by falling source. */
static GArray *
list_questions (const Condensation *self, NwPositionSet *loops)
{
  GArray *questions = g_array_new (FALSE, FALSE, sizeof (Question));

  for (guint position = 0; position < loops->length; position++)
    {
      const guint *marks = &self->marks[(gsize) position * self->automaton->n_states];
      const Question question = { marks[NW_PATH_INITIAL] - CLOSED, marks[NW_PATH_FINAL] - CLOSED,
                                  position };

      if (marks[NW_PATH_INITIAL] == USELESS || marks[NW_PATH_FINAL] == UNSEEN ||
          question.target > question.source)
        continue;

      if (question.target >= g_array_index (self->first_descendants, guint, question.source))
        nw_position_set_add (loops, position);
      else
        g_array_append_val (questions, question);
    }

  g_array_sort (questions, compare_questions);

  return questions;
}

typedef struct
{
  guint64 *askers;  /* for each component, the questions whose source reaches it */
  guint64 *pending; /* a bit for each component with askers */
} Sweep;

static inline void
pass_on (Sweep *sweep, guint component, guint64 askers)
{
  sweep->askers[component] |= askers;
  sweep->pending[component / 64] |= G_GUINT64_CONSTANT (1) << (component % 64);
}

static int
compare_targets (const void *a, const void *b)
{
  const Question *left = a;
  const Question *right = b;

  return (left->target < right->target) - (left->target > right->target);
}

/* Answers at most 64 questions, and leaves @sweep clear again. */
static void
answer_batch (const Condensation *self, Sweep *sweep, Question *questions, guint n_questions,
              NwPositionSet *loops)
{
  const guint *first = (const guint *) self->first->data;
  const guint *successors = (const guint *) self->successors->data;
  guint block = questions[0].source / 64 + 1;
  guint n_passed = 0;
  guint lowest;

  qsort (questions, n_questions, sizeof (Question), compare_targets);
  lowest = questions[n_questions - 1].target;
  for (guint i = 0; i < n_questions; i++)
    pass_on (sweep, questions[i].source, G_GUINT64_CONSTANT (1) << i);

  while (block-- > lowest / 64)
    while (sweep->pending[block] != 0 && nw_meter_spend (self->meter, 1))
      {
        const guint component = block * 64 + 63 - (guint) __builtin_clzll (sweep->pending[block]);
        guint64 askers = sweep->askers[component];

        sweep->pending[block] ^= G_GUINT64_CONSTANT (1) << (component % 64);
        sweep->askers[component] = 0;

        for (; n_passed < n_questions && questions[n_passed].target >= component; n_passed++)
          if (questions[n_passed].target == component && (askers >> n_passed & 1) != 0)
            nw_position_set_add (loops, questions[n_passed].position);

        askers = n_passed < n_questions ? askers >> n_passed << n_passed : 0;
        for (guint i = first[component]; askers != 0 && i < first[component + 1]; i++)
          if (successors[i] >= lowest)
            pass_on (sweep, successors[i], askers);
      }
}

static void
answer_questions (const Condensation *self, NwPositionSet *loops)
{
  const guint n_components = self->first_descendants->len;
  g_autoptr (GArray) questions = list_questions (self, loops);
  g_autofree guint64 *askers = g_new0 (guint64, n_components + 1);
  g_autofree guint64 *pending = g_new0 (guint64, n_components / 64 + 1);
  Sweep sweep = { askers, pending };

  for (guint i = 0; i < questions->len && nw_meter_spend (self->meter, n_components / 256); i += 64)
    answer_batch (self, &sweep, &g_array_index (questions, Question, i),
                  MIN (64, questions->len - i), loops);
}

NwPositionSet *
nw_find_loops (const NwPathAutomaton *automaton, const NwWord *word, NwMeter *meter)
{
  const guint length = nw_word_get_length (word);
  NwPositionSet *loops = nw_position_set_new (length);
  g_autofree guint *marks = g_new0 (guint, (gsize) length * automaton->n_states + 1);
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) frames = g_array_new (FALSE, FALSE, sizeof (Frame));
  g_autoptr (GArray) first = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autoptr (GArray) successors = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) first_descendants = g_array_new (FALSE, FALSE, sizeof (guint));
  Condensation condensation = { automaton, word,       meter,
                                marks,     open,       frames,
                                first,     successors, first_descendants };

  g_array_set_size (first, 1);
  for (guint position = 0; position < length && !nw_meter_is_stopped (meter); position++)
    condense_from (&condensation, position * automaton->n_states + NW_PATH_INITIAL);

  if (!nw_meter_is_stopped (meter))
    answer_questions (&condensation, loops);

  return loops;
}
