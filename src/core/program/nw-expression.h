/* The types and expressions of programs, without calls. An expression is immutable, and may be
 * shared between threads and between other expressions. */

#pragma once

#include <glib.h>

/* Arithmetic is exact, so the reader refuses an expression whose value might not fit in this. */
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 NwInteger;
#else
typedef gint64 NwInteger;
#endif

#define NW_INTEGER_BITS ((int) sizeof (NwInteger) * 8 - 2)
#define NW_TYPE_MAX_BITS 32

typedef enum
{
  NW_SCALAR_BOOL,
  NW_SCALAR_UNSIGNED,
  NW_SCALAR_SIGNED,
} NwScalar;

typedef struct
{
  NwScalar scalar;
  guint bits;   /* 1 for bool */
  guint length; /* of an array, or 0 */
} NwType;

#define NW_TYPE_BOOL ((NwType){ NW_SCALAR_BOOL, 1, 0 })

/* Values are kept in slots: one for a scalar, and one for each element of an array. */
static inline guint
nw_type_count_slots (NwType type)
{
  return MAX (type.length, 1);
}

/* What @value becomes when it is stored in a scalar or an element of this type. */
static inline gint64
nw_type_wrap (NwType type, NwInteger value)
{
  const gint64 modulus = G_GINT64_CONSTANT (1) << type.bits;
  const gint64 low = (gint64) (value & (modulus - 1));

  if (type.scalar == NW_SCALAR_BOOL)
    return value != 0;

  return type.scalar == NW_SCALAR_SIGNED && low >= modulus / 2 ? low - modulus : low;
}

/* Finds the scalar type that @name spells, such as "u3". */
gboolean nw_type_parse (const char *name, NwType *type);
void nw_type_print (GString *out, NwType type);

/* Prints the value in the slots from @values on, as "true", "-2" or "[1, 0]". */
void nw_type_print_value (GString *out, NwType type, const gint64 *values);

typedef enum
{
  NW_EXPRESSION_CONSTANT, /* .value */
  NW_EXPRESSION_VARIABLE, /* .slot, of .type */
  NW_EXPRESSION_NAME,    /* in a formula: the global .name, or that local of the procedure .owner */
  NW_EXPRESSION_INSIDE,  /* in a formula: whether the event belongs to the procedure .owner */
  NW_EXPRESSION_ELEMENT, /* .left[.right] */
  NW_EXPRESSION_CAST,    /* .type (.left) */
  NW_EXPRESSION_NOT,
  NW_EXPRESSION_NEGATE,

  NW_EXPRESSION_MULTIPLY,
  NW_EXPRESSION_DIVIDE,
  NW_EXPRESSION_REMAINDER,
  NW_EXPRESSION_ADD,
  NW_EXPRESSION_SUBTRACT,
  NW_EXPRESSION_EQUAL,
  NW_EXPRESSION_NOT_EQUAL,
  NW_EXPRESSION_LESS,
  NW_EXPRESSION_LESS_EQUAL,
  NW_EXPRESSION_GREATER,
  NW_EXPRESSION_GREATER_EQUAL,
  NW_EXPRESSION_AND,
  NW_EXPRESSION_OR,
} NwExpressionKind;

typedef struct _NwExpression NwExpression;

struct _NwExpression
{
  NwExpressionKind kind;
  const NwExpression *left; /* or the only operand */
  const NwExpression *right;
  gint64 value;
  guint slot;
  const char *name;
  const char *owner;
  NwType type; /* given for a variable and a cast, and else derived; 0 bits for a plain number */

  /* Derived from the rest. */
  double magnitude;  /* no value of it or of a part of it is further from 0 */
  gboolean can_fail; /* by a division by zero or an index out of range */
};

/* Copies @model, and adds a reference to its operands. */
NwExpression *nw_expression_new (const NwExpression *model);
NwExpression *nw_expression_ref (const NwExpression *self);
void nw_expression_unref (NwExpression *self);

/* Applies an operator other than AND and OR. FALSE for a division by zero. */
gboolean nw_expression_kind_apply (NwExpressionKind kind, NwInteger left, NwInteger right,
                                   NwInteger *result);

/* The slots that a VARIABLE or an ELEMENT of one may stand for: one if the index is a constant. */
guint nw_expression_get_slots (const NwExpression *self, guint *first);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwExpression, nw_expression_unref)
