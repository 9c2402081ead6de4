#include "syntax/nw-suggestion.h"

/* Longer names get no suggestion. */
#define MAX_LENGTH 48

/* Gives the number of characters, or more than MAX_LENGTH. */
static guint
fold_case (const char *name, gunichar folded[MAX_LENGTH])
{
  guint length = 0;

  for (; *name != '\0' && length < MAX_LENGTH; name = g_utf8_next_char (name))
    folded[length++] = g_unichar_tolower (g_utf8_get_char (name));

  return *name == '\0' ? length : MAX_LENGTH + 1;
}

/* The fewest insertions, deletions, changes and swaps of neighbours. */
static guint
count_typos (const gunichar *a, guint a_length, const gunichar *b, guint b_length)
{
  guint rows[3][MAX_LENGTH + 1] = { { 0 } };

  for (guint i = 0; i <= a_length; i++)
    {
      guint *row = rows[i % 3];
      const guint *above = rows[(i + 2) % 3];
      const guint *two_above = rows[(i + 1) % 3];

      for (guint j = 0; j <= b_length; j++)
        {
          if (i == 0 || j == 0)
            {
              row[j] = i + j;
              continue;
            }

          row[j] = MIN (row[j - 1], above[j]) + 1;
          row[j] = MIN (row[j], above[j - 1] + (a[i - 1] != b[j - 1]));
          if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
            row[j] = MIN (row[j], two_above[j - 2] + 1);
        }
    }

  return rows[a_length % 3][b_length];
}

void
nw_suggestion_offer (NwSuggestion *self, const char *candidate)
{
  gunichar a[MAX_LENGTH];
  gunichar b[MAX_LENGTH];
  const guint a_length = fold_case (self->name, a);
  const guint b_length = fold_case (candidate, b);
  const guint longest = MAX (a_length, b_length);
  const guint allowed = MIN (longest / 3, 2);
  guint distance;

  if (longest > MAX_LENGTH || longest - MIN (a_length, b_length) > allowed)
    return;

  distance = count_typos (a, a_length, b, b_length);
  if (distance <= allowed && (self->best == NULL || distance < self->distance))
    {
      self->best = candidate;
      self->distance = distance;
    }
}

void
nw_suggestion_offer_keywords (NwSuggestion *self, NwKeyword first, NwKeyword last)
{
  for (guint keyword = first; keyword <= last; keyword++)
    nw_suggestion_offer (self, nw_keyword_get_text ((NwKeyword) keyword));
}

void
nw_suggestion_offer_procedures (NwSuggestion *self, const NwProgram *program)
{
  for (guint i = 0; i < program->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (program->procedures, i);

      if (procedure->name != NULL)
        nw_suggestion_offer (self, procedure->name);
    }
}
