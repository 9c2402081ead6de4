#include "core/program/nw-expression.h"

#include <math.h>

gboolean
nw_type_parse (const char *name, NwType *type)
{
  guint64 bits;

  if (g_str_equal (name, "bool"))
    *type = NW_TYPE_BOOL;
  else if ((*name == 'u' || *name == 'i') && name[1] != '0' &&
           g_ascii_string_to_unsigned (name + 1, 10, 1, NW_TYPE_MAX_BITS, &bits, NULL))
    *type = (NwType){ *name == 'u' ? NW_SCALAR_UNSIGNED : NW_SCALAR_SIGNED, (guint) bits };
  else
    return FALSE;

  return TRUE;
}

void
nw_type_print (GString *out, NwType type)
{
  if (type.scalar == NW_SCALAR_BOOL)
    g_string_append (out, "bool");
  else
    g_string_append_printf (out, "%c%u", type.scalar == NW_SCALAR_SIGNED ? 'i' : 'u', type.bits);

  if (type.length > 0)
    g_string_append_printf (out, "[%u]", type.length);
}

void
nw_type_print_value (GString *out, NwType type, const gint64 *values)
{
  for (guint i = 0; i < nw_type_count_slots (type); i++)
    {
      if (type.length > 0)
        g_string_append (out, i == 0 ? "[" : ", ");

      if (type.scalar == NW_SCALAR_BOOL)
        g_string_append (out, values[i] != 0 ? "true" : "false");
      else
        g_string_append_printf (out, "%" G_GINT64_FORMAT, values[i]);
    }

  if (type.length > 0)
    g_string_append_c (out, ']');
}

static NwType
derive_type (const NwExpression *self)
{
  if (self->kind == NW_EXPRESSION_ELEMENT)
    return (NwType){ self->left->type.scalar, self->left->type.bits };
  if (self->kind == NW_EXPRESSION_NOT || self->kind >= NW_EXPRESSION_EQUAL)
    return NW_TYPE_BOOL;

  return self->type;
}

static double
derive_magnitude (const NwExpression *self)
{
  const double left = self->left != NULL ? self->left->magnitude : 0;
  const double right = self->right != NULL ? self->right->magnitude : 0;
  double own = ldexp (1, (int) self->type.bits);

  if (self->kind == NW_EXPRESSION_CONSTANT)
    own = fabs ((double) self->value);
  else if (self->kind == NW_EXPRESSION_NAME)
    own = ldexp (1, NW_TYPE_MAX_BITS);
  else if (self->kind == NW_EXPRESSION_MULTIPLY)
    own = left * right;
  else if (self->kind == NW_EXPRESSION_ADD || self->kind == NW_EXPRESSION_SUBTRACT)
    own = left + right;
  else if (self->kind == NW_EXPRESSION_CAST)
    return own;

  return MAX (own, MAX (left, right));
}

static gboolean
may_fail_itself (const NwExpression *self)
{
  const gboolean is_constant = self->right != NULL && self->right->kind == NW_EXPRESSION_CONSTANT;

  if (self->kind == NW_EXPRESSION_DIVIDE || self->kind == NW_EXPRESSION_REMAINDER)
    return !is_constant || self->right->value == 0;
  if (self->kind == NW_EXPRESSION_ELEMENT)
    return !is_constant || self->right->value < 0 || self->right->value >= self->left->type.length;

  return FALSE;
}

NwExpression *
nw_expression_new (const NwExpression *model)
{
  NwExpression *self = g_atomic_rc_box_dup (sizeof (NwExpression), (NwExpression *) model);

  self->type = derive_type (self);
  self->magnitude = derive_magnitude (self);
  self->can_fail = may_fail_itself (self);
  if (self->left != NULL)
    self->can_fail |= nw_expression_ref (self->left)->can_fail;
  if (self->right != NULL)
    self->can_fail |= nw_expression_ref (self->right)->can_fail;

  return self;
}

NwExpression *
nw_expression_ref (const NwExpression *self)
{
  return g_atomic_rc_box_acquire ((NwExpression *) self);
}

static void
clear_expression (gpointer data)
{
  NwExpression *self = data;

  if (self->left != NULL)
    nw_expression_unref ((NwExpression *) self->left);
  if (self->right != NULL)
    nw_expression_unref ((NwExpression *) self->right);
}

void
nw_expression_unref (NwExpression *self)
{
  g_atomic_rc_box_release_full (self, clear_expression);
}

static NwInteger
apply (NwExpressionKind kind, NwInteger left, NwInteger right)
{
  switch (kind)
    {
    case NW_EXPRESSION_NOT:
      return left == 0;
    case NW_EXPRESSION_NEGATE:
      return -left;
    case NW_EXPRESSION_MULTIPLY:
      return left * right;
    case NW_EXPRESSION_ADD:
      return left + right;
    case NW_EXPRESSION_SUBTRACT:
      return left - right;
    case NW_EXPRESSION_EQUAL:
      return left == right;
    case NW_EXPRESSION_NOT_EQUAL:
      return left != right;
    case NW_EXPRESSION_LESS:
      return left < right;
    case NW_EXPRESSION_LESS_EQUAL:
      return left <= right;
    case NW_EXPRESSION_GREATER:
      return left > right;
    case NW_EXPRESSION_GREATER_EQUAL:
      return left >= right;
    default:
      g_return_val_if_reached (0);
    }
}

gboolean
nw_expression_kind_apply (NwExpressionKind kind, NwInteger left, NwInteger right, NwInteger *result)
{
  if (kind != NW_EXPRESSION_DIVIDE && kind != NW_EXPRESSION_REMAINDER)
    *result = apply (kind, left, right);
  else if (right != 0)
    *result = kind == NW_EXPRESSION_DIVIDE ? left / right : left % right;
  else
    return FALSE;

  return TRUE;
}

guint
nw_expression_get_slots (const NwExpression *self, guint *first)
{
  if (self->kind == NW_EXPRESSION_VARIABLE)
    {
      *first = self->slot;
      return nw_type_count_slots (self->type);
    }

  if (may_fail_itself (self))
    return nw_expression_get_slots (self->left, first);

  *first = self->left->slot + (guint) self->right->value;
  return 1;
}
