// The text of a form, and so of ordered(e).
#include "expr/print/form.h"

#include "integer/integer.h"

#include <cln/cln.h>
#include <ginac-sqfree/sqfree.h>

#include <algorithm>
#include <ostream>
#include <sstream>
#include <string_view>
#include <tuple>
#include <utility>

namespace ginac_sqfree {
namespace expr::print {
namespace {

/// The text goes to the stream in blocks of about this size, since it may not fit into memory.
constexpr std::size_t block_size = 4096;

bool is_real(const cln::cl_N& number) {
    return cln::zerop(cln::imagpart(number));
}

/// The only factor of a form that is a number times one power.
const Factor* only_factor(const Form& form) {
    return form.terms.size() == 1 && form.terms[0].factors.size() == 1
               ? form.terms[0].factors.data()
               : nullptr;
}

/// Whether GiNaC may hold the negative of this sum under an integer exponent, in some run.
bool may_be_turned(const Form& sum) {
    return sum.is_long_sum() && std::any_of(sum.terms.begin(), sum.terms.end(), [](const Term& t) {
               return std::any_of(t.factors.begin(), t.factors.end(), [&](const Factor& factor) {
                   return is_negative(t.coefficient) || factor.base->is_long_sum();
               });
           });
}

/// Whether GiNaC might read a power of base = c b^k as one of b, which changes the branch. It does
/// so for (1/b)^p with p > 0, and wherever it takes b for positive, as it does 1 + I*Pi.
bool loses_branch(const Form& base, bool has_positive_exponent) {
    const Factor* const inner = only_factor(base);
    if (inner == nullptr || !is_real(base.terms[0].coefficient))
        return false;
    const Form& b = *inner->base;
    if (has_positive_exponent && inner->exponent == -1)
        return !is_negative(base.terms[0].coefficient) || may_be_turned(b);
    return b.is_long_sum() && !b.has_symbol && !is_negative(base.terms[0].coefficient) &&
           std::none_of(b.terms.begin(), b.terms.end(),
                        [](const Term& term) { return is_negative(term.coefficient); }) &&
           std::any_of(b.terms.begin(), b.terms.end(), [](const Term& term) {
               return !term.factors.empty() && !is_real(term.coefficient);
           });
}

bool stands_below(const Factor& factor) {
    return is_rational(factor.exponent) && is_negative(factor.exponent) &&
           loses_branch(*factor.base, true) == loses_branch(*factor.base, false);
}

/// Constants come first. A monomial keeps the order of the names. Beside a sum, factors come by
/// multiplicity, then by degree, and then by their terms, where a symbol is its own first term.
void sort_for_reading(std::vector<Factor>& factors) {
    const bool has_sum = std::any_of(factors.begin(), factors.end(), [](const Factor& factor) {
        return factor.base->is_long_sum() && factor.base->has_symbol;
    });
    std::rotate(factors.begin(),
                std::find_if(factors.begin(), factors.end(),
                             [](const Factor& factor) { return !factor.base->has_symbol; }),
                factors.end());
    if (!has_sum)
        return;
    const auto key = [](const Factor& factor) {
        const Form& base = *factor.base;
        return std::tuple(base.has_symbol, base.has_symbol ? cln::realpart(factor.exponent) : 0,
                          base.degree);
    };
    const auto first_base = [](const Form* base) {
        return base->is_long_sum() && !base->terms[0].factors.empty()
                   ? base->terms[0].factors[0].base
                   : base;
    };
    std::stable_sort(factors.begin(), factors.end(), [&](const Factor& a, const Factor& b) {
        return key(a) != key(b) ? key(a) < key(b)
                                : precedes(*first_base(a.base), *first_base(b.base));
    });
}

/// GiNaC's precedence for a number: only I and the natural numbers need no brackets in a power.
unsigned precedence_of(const cln::cl_N& number) {
    const bool is_natural = is_integer(number) && !is_negative(number);
    return is_natural || number == cln::complex(0, 1) ? atom_level : sum_level;
}

unsigned precedence_of(const Form& form) {
    if (form.type != Form::Type::sum)
        return form.precedence;
    if (form.is_long_sum() || is_negative(form.terms[0].coefficient))
        return sum_level;
    if (form.terms[0].factors.empty())
        return precedence_of(form.terms[0].coefficient);
    const Factor* const factor = only_factor(form);
    const bool is_root = factor != nullptr && form.terms[0].coefficient == 1 &&
                         is_rational(factor->exponent) && factor->exponent * 2 == 1;
    return is_root ? atom_level : product_level;
}

/// Writes one term or operand at a time. The forms inside it wait on a stack, each with the text
/// that follows it, so that the depth of an expression is no burden on the machine's stack.
class Printer {
public:
    explicit Printer(std::ostream& out) : out_(out) {}

    void print(const Form& whole) {
        put(whole, 0);
        for (;;) {
            for (; !met_.empty(); met_.pop_back())
                stack_.push_back(std::move(met_.back()));
            if (stack_.empty())
                return flush();
            advance(stack_.back());
        }
    }

private:
    struct Place {
        const Form* form;
        std::size_t written; ///< How many of its terms or operands.
        std::string after;
    };

    void advance(Place& place) {
        const Form& form = *place.form;
        if (text_.size() >= block_size || form.object != nullptr)
            flush();
        if (const std::size_t i = place.written++; i < form.terms.size()) {
            put_term(form, i);
        } else if (form.type == Form::Type::power && i == 0) {
            put_symbolic_power(*form.operands[0], *form.operands[1]);
        } else if (form.type == Form::Type::operation && i < form.operands.size()) {
            put(i == 0 ? "" : form.separator);
            put(*form.operands[i], form.name.empty() ? form.precedence : 0);
        } else {
            if (form.object != nullptr)
                form.object->print(GiNaC::print_dflt(out_));
            text_.append(form.end).append(place.after);
            stack_.pop_back();
        }
    }

    void flush() {
        out_.write(text_.data(), static_cast<std::streamsize>(text_.size()));
        text_.clear();
    }

    void put(std::string_view text) { (met_.empty() ? text_ : met_.back().after) += text; }

    void put(const Form& form, unsigned level) {
        const bool has_brackets = precedence_of(form) <= level;
        put(has_brackets ? "(" : "");
        if (form.object == nullptr)
            put(form.name);
        if (form.object != nullptr || form.type != Form::Type::symbol)
            met_.push_back({&form, 0, ""});
        put(has_brackets ? ")" : "");
    }

    void put_number(const cln::cl_N& number, bool has_brackets = false) {
        put(has_brackets ? "(" : "");
        if (is_immediate(number)) {
            put(std::to_string(immediate_value(number)));
        } else {
            digits_.str("");
            GiNaC::numeric(number).print(GiNaC::print_dflt(digits_));
            put(digits_.str());
        }
        put(has_brackets ? ")" : "");
    }

    void put_symbolic_power(const Form& base, const Form& exponent) {
        const bool by_definition = loses_branch(base, false);
        put(by_definition ? "exp(log(" : "");
        put(base, by_definition ? 0 : power_level);
        put(by_definition ? ")*" : "^");
        put(exponent, power_level);
        put(by_definition ? ")" : "");
    }

    void put_power(const Factor& factor, unsigned level) {
        const auto& [base, exponent] = factor;
        if (exponent == 1)
            return put(*base, level);
        if (loses_branch(*base, is_real(exponent) && !is_negative(exponent))) {
            put("exp(");
            put_number(exponent, !is_real(exponent));
            put("*log(");
            put(*base, 0);
            put("))");
        } else if (is_rational(exponent) && exponent * 2 == 1) {
            put("sqrt(");
            put(*base, 0);
            put(")");
        } else {
            put(*base, power_level);
            put("^");
            put_number(exponent, precedence_of(exponent) <= power_level);
        }
    }

    /// A number times the factors. The number is left out if it is 1 and not alone.
    void put_product(const cln::cl_N& number, std::vector<Factor>& factors, unsigned level) {
        const bool has_number = number != 1 || factors.empty();
        if (has_number)
            put_number(number, !is_real(number) && !cln::zerop(cln::realpart(number)));
        sort_for_reading(factors);
        for (const Factor& factor : factors) {
            put(has_number || &factor != factors.data() ? "*" : "");
            put_power(factor, level);
        }
    }

    void put_term(const Form& sum, std::size_t i) {
        const Term& term = sum.terms[i];
        if (!sum.is_long_sum() && term.factors.empty())
            return put_number(term.coefficient);
        const bool has_minus = is_negative(term.coefficient);
        put(i == 0 ? (has_minus ? "-" : "") : (has_minus ? " - " : " + "));
        const cln::cl_N size = has_minus ? -term.coefficient : term.coefficient;
        above_.clear();
        below_.clear();
        for (const Factor& factor : term.factors)
            if (stands_below(factor))
                below_.push_back({factor.base, -factor.exponent});
            else
                above_.push_back(factor);
        if (below_.empty())
            return put_product(size, above_,
                               size == 1 && above_.size() == 1 ? sum_level : product_level);
        const GiNaC::numeric number(size);
        const cln::cl_N denominator = number.is_crational() ? number.denom().to_cl_N() : 1;
        const bool has_brackets = below_.size() > 1 || denominator != 1;
        put_product(size * denominator, above_, product_level);
        put(has_brackets ? "/(" : "/");
        put_product(denominator, below_, product_level);
        put(has_brackets ? ")" : "");
    }

    std::ostream& out_;
    std::string text_;
    std::vector<Place> stack_;
    std::vector<Place> met_; ///< In the current term or operand, from left to right.
    std::vector<Factor> above_;
    std::vector<Factor> below_;
    std::ostringstream digits_;
};

} // namespace
} // namespace expr::print

std::ostream& operator<<(std::ostream& out, const ordered& value) {
    if (expr::print::is_compound(value.e_))
        expr::print::Printer(out).print(expr::print::Forms().of(value.e_));
    else
        value.e_.print(GiNaC::print_dflt(out));
    return out;
}

} // namespace ginac_sqfree
