/* MiniProc wraps the result of every operation, and a `program` only what is stored. So casts are
 * written, but only where they can change a value. */

#include <glib/gi18n.h>

#include "syntax/import/pomc/nw-miniproc.h"

#define BIT ((NwType){ NW_SCALAR_UNSIGNED, 1 })

typedef enum
{
  LOGICAL,
  COMPARISON,
  SUM, /* and difference */
  PRODUCT,
  QUOTIENT,
  REMAINDER,
} Operation;

typedef struct
{
  const char *sign;
  guint level; /* in MiniProc, where a quotient is tighter than a product */
  Operation operation;
  NwTightness tightness;
} Operator;

/* One comes before those that are a prefix of it. */
static const Operator operators[] = {
  { "||", 1, LOGICAL, NW_TIGHT_AS_OR },
  { "&&", 2, LOGICAL, NW_TIGHT_AS_AND },
  { "==", 3, COMPARISON, NW_TIGHT_AS_COMPARISON },
  { "!=", 3, COMPARISON, NW_TIGHT_AS_COMPARISON },
  { "<=", 3, COMPARISON, NW_TIGHT_AS_COMPARISON },
  { "<", 3, COMPARISON, NW_TIGHT_AS_COMPARISON },
  { ">=", 3, COMPARISON, NW_TIGHT_AS_COMPARISON },
  { ">", 3, COMPARISON, NW_TIGHT_AS_COMPARISON },
  { "+", 4, SUM, NW_TIGHT_AS_SUM },
  { "-", 4, SUM, NW_TIGHT_AS_SUM },
  { "*", 5, PRODUCT, NW_TIGHT_AS_PRODUCT },
  { "/", 6, QUOTIENT, NW_TIGHT_AS_PRODUCT },
  { "%", 6, REMAINDER, NW_TIGHT_AS_PRODUCT },
};

static gboolean
is_signed (NwType type)
{
  return type.scalar == NW_SCALAR_SIGNED;
}

static gboolean
is_number (const char *text)
{
  return *text != '\0' && text[strspn (text, "0123456789")] == '\0';
}

gboolean
nw_mini_parse_integer_type (NwPomcScanner *scanner, const char *word, guint start, NwType *type)
{
  guint64 bits = 1;

  if (word == NULL || (*word != 'u' && *word != 's') || !is_number (word + 1))
    return FALSE;

  if (!g_ascii_string_to_unsigned (word + 1, 10, 1, NW_TYPE_MAX_BITS, &bits, NULL))
    nw_pomc_fail (scanner, start, _ ("only types of 1 to %d bits can be imported"),
                  NW_TYPE_MAX_BITS);

  *type = (NwType){ *word == 's' ? NW_SCALAR_SIGNED : NW_SCALAR_UNSIGNED, (guint) bits };
  return TRUE;
}

static NwMiniValue
new_constant (gint64 value, NwType type)
{
  value = nw_type_wrap (type, value);

  return (NwMiniValue){ nw_snippet_new ("%" G_GINT64_FORMAT, value), type, .is_constant = TRUE,
                        .value = value };
}

static NwMiniValue
cast (NwMiniValue self, NwType type)
{
  g_autofree char *opening = g_strdup_printf ("%c%u(", is_signed (type) ? 'i' : 'u', type.bits);

  if (!self.is_constant)
    return (NwMiniValue){ nw_snippet_enclose (opening, self.snippet, ")"), type };

  nw_snippet_clear (&self.snippet);
  return new_constant (self.value, type);
}

static NwMiniValue
settle (NwMiniValue self)
{
  return self.may_overflow ? cast (self, self.type) : self;
}

NwSnippet
nw_mini_value_settle (NwMiniValue self)
{
  return settle (self).snippet;
}

NwSnippet
nw_mini_value_convert (NwMiniValue self, NwType type)
{
  /* MiniProc's `bool` keeps the lowest bit. */
  if (type.scalar == NW_SCALAR_BOOL && type.length == 0 &&
      (self.type.bits > 1 || self.may_overflow))
    return cast (self, BIT).snippet;

  return type.bits <= self.type.bits ? self.snippet : nw_mini_value_settle (self);
}

/* An operand with the value that it has in the operation's @type. */
static NwMiniValue
widen (NwMiniValue self, NwType type)
{
  if (self.type.bits == type.bits && is_signed (self.type) != is_signed (type))
    return cast (self, type);

  return settle (self);
}

static NwMiniValue
apply (NwMiniContext *context, const Operator *op, NwMiniValue left, NwMiniValue right)
{
  const NwType type = {
    is_signed (left.type) || is_signed (right.type) ? NW_SCALAR_SIGNED : NW_SCALAR_UNSIGNED,
    MAX (left.type.bits, right.type.bits),
  };
  NwSnippet result;

  if (op->operation == LOGICAL)
    return (NwMiniValue){
      nw_snippet_join (settle (left).snippet, op->sign, op->tightness, settle (right).snippet), BIT
    };

  /* The low bits of a sum depend only on those of its operands. */
  if (op->operation != SUM || left.type.bits < type.bits)
    left = widen (left, type);
  if (op->operation != SUM || right.type.bits < type.bits)
    right = widen (right, type);

  if (op->operation == QUOTIENT || op->operation == REMAINDER)
    context->can_fail |= !right.is_constant || right.value == 0;

  result =
      nw_snippet_join (left.snippet, op->sign, op->tightness, nw_snippet_copy (&right.snippet));
  if (op->operation == REMAINDER && is_signed (type)) /* it has the sign of the divisor */
    {
      result = nw_snippet_join (result, "+", NW_TIGHT_AS_SUM, nw_snippet_copy (&right.snippet));
      result = nw_snippet_join (result, "%", NW_TIGHT_AS_PRODUCT, nw_snippet_copy (&right.snippet));
    }
  nw_snippet_clear (&right.snippet);

  if (op->operation == COMPARISON)
    return (NwMiniValue){ result, BIT };

  return (NwMiniValue){ result, type,
                        op->operation == SUM || op->operation == PRODUCT ||
                            (op->operation == QUOTIENT && is_signed (type)) };
}

static NwMiniValue
fail (NwMiniContext *context, guint start, const char *message)
{
  nw_pomc_fail (context->scanner, start, "%s", message);
  return new_constant (0, BIT);
}

static NwMiniValue
read_literal (NwMiniContext *context)
{
  NwPomcScanner *scanner = context->scanner;
  const guint start = scanner->place;
  const gboolean is_negative = nw_pomc_accept (scanner, "-");
  const char *word;
  char *suffix;
  guint64 magnitude;
  NwType type;

  if (!is_negative)
    nw_pomc_accept (scanner, "+");
  word = nw_pomc_read_word (scanner, "");
  if (word == NULL || !g_ascii_isdigit (*word))
    return fail (context, start, _ ("expected an expression"));

  magnitude = g_ascii_strtoull (word, &suffix, 10);
  if (magnitude > G_MAXUINT32 ||
      (is_negative && magnitude > (guint64) G_MAXINT32 + (*suffix != '\0')))
    return fail (context, start, _ ("this number does not fit in 32 bits"));

  /* Without a type it has the narrowest that holds it. */
  type = (NwType){ is_negative ? NW_SCALAR_SIGNED : NW_SCALAR_UNSIGNED,
                   g_bit_storage (magnitude) + (guint) is_negative };
  if (*suffix != '\0' && !nw_mini_parse_integer_type (scanner, suffix, start, &type))
    return fail (context, start, _ ("expected a number with its type, such as “3u4” or “-1s8”"));

  return new_constant (is_negative ? -(gint64) magnitude : (gint64) magnitude, type);
}

static NwMiniValue
read_element (NwMiniContext *context, NwMiniValue array, guint start)
{
  const guint length = array.type.length;
  NwMiniValue index = nw_mini_read_scalar (context);

  nw_pomc_expect (context->scanner, "]");

  /* An index is never negative to MiniProc, which takes its bits as they are. */
  if (is_signed (index.type) && length > 1ULL << (index.type.bits - 1))
    index = cast (index, (NwType){ NW_SCALAR_UNSIGNED, index.type.bits });
  index = settle (index);

  if (length == 0)
    nw_pomc_fail (context->scanner, start, _ ("“%s” is not an array"), array.variable->name);
  else if (index.is_constant && (index.value < 0 || index.value >= length))
    nw_pomc_fail (context->scanner, start, _ ("this always fails: the last index of “%s” is %u"),
                  array.variable->name, length - 1);
  context->can_fail |= !index.is_constant && length < 1ULL << index.type.bits;

  g_string_append_printf (array.snippet.text, "[%s]", index.snippet.text->str);
  nw_snippet_clear (&index.snippet);
  array.type.length = 0;
  return (NwMiniValue){ array.snippet, array.type };
}

NwMiniValue
nw_mini_read_place (NwMiniContext *context, const char *name, guint start)
{
  const NwMiniVariable *local =
      context->function != NULL ? g_hash_table_lookup (context->function->by_name, name) : NULL;
  const NwMiniVariable *variable =
      local != NULL ? local : g_hash_table_lookup (context->program->globals->by_name, name);
  NwMiniValue value;

  if (variable == NULL)
    {
      nw_pomc_fail (
          context->scanner, start,
          strchr (name, '=') != NULL
              ? _ ("“%s” is not declared; a name may hold “=”, so put a space before that")
              : _ ("“%s” is not declared"),
          name);
      return new_constant (0, BIT);
    }

  value = (NwMiniValue){
    local != NULL && context->is_in_formula
        ? nw_snippet_new ("%s.%s", context->function->spelling, variable->spelling)
        : nw_snippet_new ("%s", variable->spelling),
    variable->type,
    .variable = variable,
  };

  return nw_pomc_accept (context->scanner, "[") ? read_element (context, value, start) : value;
}

static NwMiniValue
require_scalar (NwMiniContext *context, NwMiniValue value, guint start)
{
  if (value.type.length > 0)
    nw_pomc_fail (context->scanner, start, _ ("the array “%s” needs an index"),
                  value.variable->name);

  return value;
}

static NwMiniValue
read_term (NwMiniContext *context)
{
  NwPomcScanner *scanner = context->scanner;
  const guint start = scanner->place;
  const char *name;
  NwMiniValue value;

  if (nw_pomc_accept (scanner, "("))
    {
      value = nw_mini_read_value (context);
      nw_pomc_expect (scanner, ")");
      return value;
    }

  name = nw_pomc_read_name (scanner);
  if (name == NULL)
    return read_literal (context);
  if (g_str_equal (name, "true") || g_str_equal (name, "false"))
    return (NwMiniValue){ nw_snippet_new ("%s", name), BIT, .is_constant = TRUE,
                          .value = *name == 't' };

  return nw_mini_read_place (context, name, start);
}

static NwMiniValue
read_operand (NwMiniContext *context)
{
  NwPomcScanner *scanner = context->scanner;
  const guint start = scanner->place;
  NwMiniValue value;

  if (!nw_pomc_descend (scanner))
    value = new_constant (0, BIT);
  else if (!nw_pomc_accept (scanner, "!"))
    value = read_term (context);
  else
    {
      value = settle (require_scalar (context, read_operand (context), start));
      value = (NwMiniValue){ nw_snippet_prefix ("!", value.snippet), BIT };
    }

  nw_pomc_ascend (scanner);
  return value;
}

static const Operator *
find_operator (const NwPomcScanner *scanner)
{
  for (guint i = 0; i < G_N_ELEMENTS (operators); i++)
    if (nw_pomc_is_at (scanner, operators[i].sign))
      return &operators[i];

  return NULL;
}

/* Operands joined by the operators above @level. */
static NwMiniValue
read_operations (NwMiniContext *context, guint level)
{
  NwPomcScanner *scanner = context->scanner;
  const guint start = scanner->place;
  NwMiniValue left = read_operand (context);

  for (const Operator *op; (op = find_operator (scanner)) != NULL && op->level > level;)
    {
      guint right_start;

      left = require_scalar (context, left, start);
      nw_pomc_accept (scanner, op->sign);
      right_start = scanner->place;
      left = apply (context, op, left,
                    require_scalar (context, read_operations (context, op->level), right_start));
      if (left.snippet.text->len > NW_MAX_SNIPPET_SIZE)
        {
          nw_snippet_clear (&left.snippet);
          return fail (context, start, _ ("this is too long to import"));
        }
    }

  return left;
}

NwMiniValue
nw_mini_read_value (NwMiniContext *context)
{
  return read_operations (context, 0);
}

NwMiniValue
nw_mini_read_scalar (NwMiniContext *context)
{
  const guint start = context->scanner->place;

  return require_scalar (context, nw_mini_read_value (context), start);
}
