// The order of terms and of their bases.
#include "expr/print/form.h"

#include "integer/integer.h"

#include <cln/float.h>
#include <cln/integer.h>
#include <cln/real.h>

#include <algorithm>
#include <functional>
#include <string_view>
#include <tuple>

namespace ginac_sqfree::expr::print {
namespace {

/// The first place where two things differ: either it decides, or the two forms in it do.
struct Difference {
    explicit operator bool() const { return sign != 0 || a != b; }

    int sign = 0;
    const Form* a = nullptr;
    const Form* b = nullptr;
};

template <class T>
int sign_of_difference(const T& a, const T& b) {
    return a < b ? -1 : b < a ? 1 : 0;
}

/// A float differs from the equal fraction, and from the equal float of another length.
int compare_reals(const cln::cl_R& a, const cln::cl_R& b) {
    const auto digits = [](const cln::cl_R& x) {
        return is_rational(x) ? 0 : cln::float_digits(cln::the<cln::cl_F>(x));
    };
    const auto sign = static_cast<int>(cln::compare(a, b));
    return sign != 0 ? sign : sign_of_difference(digits(a), digits(b));
}

int compare_numbers(const cln::cl_N& a, const cln::cl_N& b) {
    if (a.word == b.word)
        return 0;
    if (is_immediate(a) && is_immediate(b))
        return sign_of_difference(immediate_value(a), immediate_value(b));
    const int sign = compare_reals(cln::realpart(a), cln::realpart(b));
    return sign != 0 ? sign : compare_reals(cln::imagpart(a), cln::imagpart(b));
}

/// Among terms of one degree, for the order of sin(x) + 1 + sqrt(2) + I.
int rank_of(const Term& term) {
    if (!term.factors.empty() && term.factors[0].base->has_symbol)
        return 0;
    return !cln::zerop(cln::imagpart(term.coefficient)) ? 3 : term.factors.empty() ? 1 : 2;
}

/// The coefficients come last, so a sum and its negative have their terms in the same order.
Difference difference(const Term& a, const Term& b) {
    if (a.degree != b.degree)
        return {a.degree > b.degree ? -1 : 1};
    if (const int sign = a.degree == 0 ? rank_of(a) - rank_of(b) : 0; sign != 0)
        return {sign};
    for (std::size_t i = 0; i < std::min(a.factors.size(), b.factors.size()); ++i) {
        if (a.factors[i].base != b.factors[i].base)
            return {0, a.factors[i].base, b.factors[i].base};
        if (const int sign = compare_numbers(b.factors[i].exponent, a.factors[i].exponent))
            return {sign};
    }
    const int sign = sign_of_difference(a.factors.size(), b.factors.size());
    return {sign != 0 ? sign : compare_numbers(a.coefficient, b.coefficient)};
}

Difference difference(const Form& a, const Form& b) {
    const auto head = [](const Form& form) {
        return std::tuple(!form.has_symbol, form.type, form.degree);
    };
    if (head(a) != head(b))
        return {sign_of_difference(head(a), head(b))};
    if (const int sign = a.name.compare(b.name); sign != 0)
        return {sign};
    for (std::size_t i = 0; i < std::min(a.terms.size(), b.terms.size()); ++i)
        if (const Difference found = difference(a.terms[i], b.terms[i]))
            return found;
    for (std::size_t i = 0; i < std::min(a.operands.size(), b.operands.size()); ++i)
        if (a.operands[i] != b.operands[i])
            return {0, a.operands[i], b.operands[i]};
    const auto tail = [](const Form& form) {
        return std::tuple(form.terms.size(), form.operands.size(), std::string_view(form.separator),
                          form.precedence, form.identity);
    };
    return {sign_of_difference(tail(a), tail(b))};
}

bool is_less(Difference found) {
    while (found.a != found.b)
        found = difference(*found.a, *found.b);
    return found.sign < 0;
}

} // namespace

bool is_negative(const cln::cl_N& number) {
    const cln::cl_R real = cln::realpart(number);
    return cln::minusp(cln::zerop(real) ? cln::imagpart(number) : real);
}

bool precedes(const Form& a, const Form& b) {
    return is_less({0, &a, &b});
}

bool precedes(const Term& a, const Term& b) {
    return is_less(difference(a, b));
}

bool Forms::Shallow::operator()(const Form& a, const Form& b) const {
    const Difference found = difference(a, b);
    return found.a != found.b ? std::less<>()(found.a, found.b) : found.sign < 0;
}

} // namespace ginac_sqfree::expr::print
