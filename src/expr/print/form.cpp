#include "expr/print/form.h"

#include "expr/access.h"
#include "expr/message.h"
#include "integer/integer.h"

#include <cln/cln.h>

#include <algorithm>
#include <utility>

namespace ginac_sqfree::expr::print {
namespace {

using GiNaC::ex;
using GiNaC::is_a;
using GiNaC::is_exactly_a;

/// Degrees only order the terms, and must stay finite for that.
constexpr double highest_degree = 1e100;
/// The content of a sum stays inside a power that would make it longer than this.
constexpr long most_bits_of_content = 100'000;

/// Whether a program has given the function a notation. GiNaC::parser cannot read GiNaC's own n!.
bool has_own_notation(const ex& e) {
    struct Options : GiNaC::function_options {
        static bool prints(const GiNaC::function_options& options, unsigned context) {
            const auto& methods = options.*&Options::print_dispatch_table;
            return context < methods.size() && methods[context] != nullptr;
        }
    };
    struct Registry : GiNaC::function {
        using GiNaC::function::registered_functions;
    };
    const auto& options =
        Registry::registered_functions()[GiNaC::ex_to<GiNaC::function>(e).get_serial()];
    return (Options::prints(options, GiNaC::print_dflt::get_class_info_static().options.get_id()) ||
            Options::prints(options,
                            GiNaC::print_context::get_class_info_static().options.get_id())) &&
           !is_function_among(e, {"factorial"});
}

const char* sign_of_relation(const ex& e) {
    using flags = GiNaC::info_flags;
    return e.info(flags::relation_equal)           ? "=="
           : e.info(flags::relation_not_equal)     ? "!="
           : e.info(flags::relation_less)          ? "<"
           : e.info(flags::relation_less_or_equal) ? "<="
           : e.info(flags::relation_greater)       ? ">"
                                                   : ">=";
}

bool has_numeric_exponent(const ex& e) {
    return kind_of(e) == Kind::power && kind_of(exponent_of(e)) == Kind::number;
}

bool is_sum_of_terms(const ex& e) {
    const Kind kind = kind_of(e);
    return kind == Kind::sum || kind == Kind::product || kind == Kind::number ||
           has_numeric_exponent(e);
}

/// Calls visit(base, exponent) for each factor of e but its numeric one.
template <class Visit>
void for_each_factor(const ex& e, const Visit& visit) {
    if (kind_of(e) == Kind::product)
        for (const GiNaC::expair& pair : pairs_of(e))
            visit(pair.rest, value_of(pair.coeff));
    else if (has_numeric_exponent(e))
        visit(base_of(e), value_of(exponent_of(e)));
    else if (kind_of(e) != Kind::number)
        visit(e, cln::cl_N(1));
}

/// Calls visit for each stored part whose form that of the compound e refers to.
template <class Visit>
void for_each_part(const ex& e, const Visit& visit) {
    const auto visit_base = [&](const ex& base, const cln::cl_N& /*exponent*/) { visit(base); };
    if (kind_of(e) == Kind::sum)
        for (const GiNaC::expair& pair : pairs_of(e))
            for_each_factor(pair.rest, visit_base);
    else if (is_sum_of_terms(e))
        for_each_factor(e, visit_base);
    else if (is_a<GiNaC::lst>(e)) // Its op() takes linear time.
        for (const ex& element : GiNaC::ex_to<GiNaC::lst>(e))
            visit(element);
    else
        for (std::size_t i = 0; i < e.nops(); ++i)
            visit(e.op(i));
}

/// The positive number that leaves coprime integers as the parts of the coefficients, or 1 if there
/// is a float. GiNaC takes it out of (I*x + y/2)^2 only in the runs where y comes first.
cln::cl_RA content_of(const Form& sum) {
    cln::cl_I numerator = 0;
    cln::cl_I denominator = 1;
    for (const Term& term : sum.terms)
        for (const cln::cl_R& part :
             {cln::realpart(term.coefficient), cln::imagpart(term.coefficient)}) {
            if (!is_rational(part))
                return 1;
            numerator = cln::gcd(numerator, cln::numerator(cln::the<cln::cl_RA>(part)));
            denominator = cln::lcm(denominator, cln::denominator(cln::the<cln::cl_RA>(part)));
        }
    return numerator / denominator;
}

Form foreign(const ex& e) {
    Form form{Form::Type::foreign, describe(e)};
    form.precedence = object_of(e).precedence();
    form.has_symbol = !is_a<GiNaC::constant>(e);
    form.object = &object_of(e);
    if (form.name.size() > longest_description)
        form.identity = reinterpret_cast<std::uintptr_t>(form.object);
    return form;
}

} // namespace

bool is_compound(const ex& e) {
    if (const Kind kind = kind_of(e); kind != Kind::other)
        return kind != Kind::symbol && kind != Kind::number;
    return is_exactly_a<GiNaC::function>(e) || is_exactly_a<HeldRoot>(e)
               ? !has_own_notation(e)
               : is_a<GiNaC::lst>(e) || is_exactly_a<GiNaC::matrix>(e) ||
                     is_exactly_a<GiNaC::relational>(e) || is_exactly_a<GiNaC::ncmul>(e);
}

// The parts come first, from a stack of our own, since they may be nested to any depth.
const Form& Forms::of(const ex& e) {
    std::vector<ex> waiting{e};
    const auto is_missing = [&](const ex& part) {
        return is_compound(part) && by_object_.count(&object_of(part)) == 0;
    };
    while (!waiting.empty()) {
        const ex next = waiting.back();
        const std::size_t height = waiting.size();
        if (is_missing(next))
            for_each_part(next, [&](const ex& part) {
                if (is_missing(part))
                    waiting.push_back(part);
            });
        if (waiting.size() == height) {
            form_of_part(next);
            waiting.pop_back();
        }
    }
    return *form_of_part(e);
}

const Form* Forms::unique(Form form, bool is_constant) {
    for (const Form* operand : form.operands)
        form.has_symbol |= operand->has_symbol && !is_constant;
    for (const Term& term : form.terms)
        form.has_symbol |= !term.factors.empty() && term.factors[0].base->has_symbol;
    return &*all_.insert(std::move(form)).first;
}

const Form* Forms::form_of_part(const ex& e) {
    if (kind_of(e) == Kind::symbol) {
        const auto known = symbols_.find(age_rank_of(e));
        if (known != symbols_.end())
            return &known->second;
        Form form{Form::Type::symbol, GiNaC::ex_to<GiNaC::symbol>(e).get_name()};
        form.object = is_exactly_a<GiNaC::symbol>(e) ? nullptr : &object_of(e);
        form.identity = age_rank_of(e);
        form.has_symbol = true;
        form.degree = 1;
        return &symbols_.emplace(age_rank_of(e), std::move(form)).first->second;
    }
    const Form*& known = by_object_[&object_of(e)];
    if (known == nullptr)
        known = unique(is_sum_of_terms(e) ? sum(e)
                       : is_compound(e)   ? operation(e)
                                          : foreign(e),
                       is_root_of(e));
    return known;
}

Form Forms::operation(const ex& e) {
    Form form{Form::Type::operation};
    if (kind_of(e) == Kind::power)
        form = {Form::Type::power, "", "^", "", power_level};
    else if (is_a<GiNaC::function>(e))
        form = {form.type, GiNaC::ex_to<GiNaC::function>(e).get_name() + "(", ",", ")"};
    else if (is_a<GiNaC::lst>(e))
        form = {form.type, "{", ",", "}"};
    else if (is_a<GiNaC::matrix>(e))
        form = {form.type, "[", ",", "]"};
    else
        form = {form.type, "", is_a<GiNaC::ncmul>(e) ? "*" : sign_of_relation(e), "",
                object_of(e).precedence()};
    std::vector<const Form*> parts;
    for_each_part(e, [&](const ex& part) { parts.push_back(form_of_part(part)); });
    if (is_a<GiNaC::matrix>(e)) {
        const std::ptrdiff_t width = GiNaC::ex_to<GiNaC::matrix>(e).cols();
        std::vector<const Form*> rows;
        for (auto row = parts.begin(); row != parts.end(); row += width) {
            form.operands.assign(row, row + width);
            rows.push_back(unique(form));
        }
        parts = std::move(rows);
    }
    form.operands = std::move(parts);
    return form;
}

Form Forms::sum(const ex& e) {
    Form form{Form::Type::sum};
    if (kind_of(e) != Kind::sum) {
        form.terms.push_back(term(e, 1));
    } else {
        form.terms.reserve(pairs_of(e).size() + 2);
        for (const GiNaC::expair& pair : pairs_of(e))
            form.terms.push_back(term(pair.rest, value_of(pair.coeff)));
        const cln::cl_N& number = value_of(overall_number(e));
        if (!cln::zerop(cln::realpart(number)) || form.terms.empty())
            form.terms.push_back({cln::realpart(number)});
        if (!cln::zerop(cln::imagpart(number)))
            form.terms.push_back({cln::complex(0, cln::imagpart(number))});
    }
    std::sort(form.terms.begin(), form.terms.end(),
              [](const Term& a, const Term& b) { return precedes(a, b); });
    form.degree = form.terms[0].degree;
    return form;
}

Term Forms::term(const ex& e, const cln::cl_N& coefficient) {
    Term term{kind_of(e) == Kind::number ? value_of(e) : coefficient};
    if (kind_of(e) == Kind::product) {
        term.factors.reserve(pairs_of(e).size());
        if (const cln::cl_N& number = value_of(overall_number(e)); number != 1)
            term.coefficient = coefficient * number;
    }
    for_each_factor(e, [&](const ex& base, const cln::cl_N& exponent) {
        const Form* form = form_of_part(base);
        // (c s)^k is c^k s^k on every branch only if k is an integer.
        if (form->is_long_sum() && is_integer(exponent)) {
            const auto& k = cln::the<cln::cl_I>(exponent);
            cln::cl_RA content = content_of(*form);
            const auto bits =
                cln::integer_length(cln::numerator(content) * cln::denominator(content));
            // A float keeps its digits.
            if (cln::abs(k) * bits > most_bits_of_content ||
                !GiNaC::numeric(term.coefficient).is_crational())
                content = 1;
            if (is_negative(form->terms[0].coefficient))
                content = -content;
            form = scaled(*form, 1 / content);
            term.coefficient = term.coefficient * cln::expt(content, k);
        }
        term.factors.push_back({form, exponent});
    });
    std::sort(term.factors.begin(), term.factors.end(),
              [](const Factor& a, const Factor& b) { return precedes(*a.base, *b.base); });
    join_powers_of_sums(term);
    for (const auto& [base, exponent] : term.factors)
        if (is_rational(exponent))
            term.degree +=
                base->degree * std::clamp(cln::double_approx(cln::the<cln::cl_RA>(exponent)),
                                          -highest_degree, highest_degree);
    term.degree = std::clamp(term.degree, -highest_degree, highest_degree);
    return term;
}

const Form* Forms::scaled(const Form& sum, const cln::cl_N& scale) {
    if (scale == 1)
        return &sum;
    Form form = sum;
    for (Term& term : form.terms)
        term.coefficient = term.coefficient * scale;
    return unique(std::move(form));
}

// GiNaC joins (I*a-b)*(b-I*a) or sqrt(a-b)/(a-b) to one power only in the runs where it gives both
// sums the same sign. Here they are always joined. Of two roots of opposite sums, that with the
// positive first term takes the whole powers.
void Forms::join_powers_of_sums(Term& term) {
    for (std::size_t i = term.factors.size(); i-- > 1;)
        if (Factor& left = term.factors[i - 1];
            left.base == term.factors[i].base && left.base->is_long_sum())
            left.exponent = left.exponent + std::exchange(term.factors[i].exponent, 0);
    for (Factor& root : term.factors) {
        if (!root.base->is_long_sum() || is_integer(root.exponent) || term.factors.size() == 1)
            continue;
        const Form* const opposite = scaled(*root.base, -1);
        for (auto& [base, exponent] : term.factors) {
            if (base != opposite || !is_rational(exponent) ||
                (!is_integer(exponent) && !is_negative(base->terms[0].coefficient)))
                continue;
            const cln::cl_I k = cln::floor1(cln::the<cln::cl_RA>(exponent));
            root.exponent = root.exponent + k;
            exponent = exponent - k;
            term.coefficient = cln::oddp(k) ? -term.coefficient : term.coefficient;
        }
    }
    term.factors.erase(std::remove_if(term.factors.begin(), term.factors.end(),
                                      [](const Factor& each) { return is_zero(each.exponent); }),
                       term.factors.end());
}

} // namespace ginac_sqfree::expr::print
