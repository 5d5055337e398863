#include "api/registration.h"

#include "api/entry.h"
#include "expr/decimals.h"
#include "expr/message.h"
#include "expr/walk.h"

#include <ginac-sqfree/sqfree.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace ginac_sqfree {
namespace {

using GiNaC::ex;
using GiNaC::exvector;
using GiNaC::lst;

/// GiNaC hashes an object by the address of its type's name, and this library has a private copy of
/// the template lst. A list of that type would equal no other, so one made by GiNaC is refilled.
ex list_of(const exvector& elements) {
    const ex result = ex(0).numer_denom();
    auto& list = const_cast<lst&>(GiNaC::ex_to<lst>(result));
    list.remove_all();
    for (const ex& element : elements)
        list.append(element);
    return result;
}

ex as_ex(const sqfree_decomposition& result) {
    exvector factors;
    for (const sqfree_factor& factor : result.factors)
        factors.push_back(list_of({factor.base, factor.multiplicity}));
    return list_of({result.unit, list_of(factors)});
}

ex as_ex(const sqfree_step_values& steps) {
    static const GiNaC::symbol r("r"), P("P"), g("g"), h("h"), C_r("C_r"), M_f("M_f");
    return list_of({r == steps.r, P == steps.P, g == steps.g, h == steps.h, C_r == steps.C_r,
                    M_f == steps.M_f});
}

ex as_ex(const sqfree_root_parts& parts) {
    return list_of({parts.outside, parts.inside});
}

ex as_ex(const std::vector<poly_root>& all) {
    exvector roots;
    for (const poly_root& root : all)
        roots.push_back(list_of({root.value, root.multiplicity}));
    return list_of(roots);
}

ex as_ex(const poly_residue_sum& sum) {
    exvector terms;
    for (const poly_residue& term : sum.terms)
        terms.push_back(list_of({term.pole, term.order, term.coefficient}));
    return list_of({sum.polynomial, list_of(terms)});
}

ex as_ex(const sqfree_hermite_parts& parts) {
    return list_of({parts.g, parts.h});
}

using In = const Arguments&;

constexpr Registered functions[] = {
    {"exact_decimals", "f", 1, [](In a) { return exact_decimals(a[0]); }},
    {"sqfree_gs", "f [, vars] [, formula]", 3,
     [](In a) { return sqfree_gs(a[0], a[1], a.method); }},
    {"sqfree_list", "f [, vars] [, formula]", 3,
     [](In a) { return as_ex(sqfree_list(a[0], a[1], a.method)); }},
    {"rootmult_poly", "f [, x] [, formula]", 3,
     [](In a) { return rootmult_poly(a[0], a[1], a.method); }},
    {"sqfree_part", "f [, vars]", 2, [](In a) { return sqfree_part(a[0], a[1]); }},
    {"is_sqfree", "f [, vars]", 2,
     [](In a) {
         return map_entries(a[0], [&](const ex& f) { return ex(is_sqfree(f, a[1]) ? 1 : 0); });
     }},
    {"sqfree_steps", "f [, x] [, formula]", 3,
     [](In a) { return as_ex(sqfree_steps(a[0], a[1], a.method)); }},
    {"poly_gcd", "a, b", 2, [](In a) { return poly_gcd(a[0], a[1]); }, 2},
    {"poly_normal", "f", 1, [](In a) { return poly_normal(a[0]); }},
    {"sqfree_parfrac", "f [, x]", 2, [](In a) { return sqfree_parfrac(a[0], a[1]); }},
    {"sqfree_root", "f [, n]", 2,
     [](In a) {
         return as_ex(sqfree_root(a[0], GiNaC::is_a<lst>(a[1]) && a[1].nops() == 0 ? 2 : a[1]));
     }},
    {"poly_factor", "f [, field]", 2,
     [](In a) { return a.count < 2 ? poly_factor(a[0]) : poly_factor(a[0], a[1]); }},
    {"poly_parfrac", "f [, x [, field]]", 3,
     [](In a) { return a.count < 3 ? poly_parfrac(a[0], a[1]) : poly_parfrac(a[0], a[1], a[2]); }},
    {"poly_roots", "f [, x [, field]]", 3,
     [](In a) {
         return as_ex(a.count < 3 ? poly_roots(a[0], a[1]) : poly_roots(a[0], a[1], a[2]));
     }},
    {"poly_factor_list", "f [, field]", 2,
     [](In a) {
         return as_ex(a.count < 2 ? poly_factor_list(a[0]) : poly_factor_list(a[0], a[1]));
     }},
    {"poly_residues", "f [, x]", 2, [](In a) { return as_ex(poly_residues(a[0], a[1])); }},
    {"sqfree_hermite", "f [, x]", 2, [](In a) { return as_ex(sqfree_hermite(a[0], a[1])); }},
    {"poly_resultant", "a, b [, x]", 3, [](In a) { return poly_resultant(a[0], a[1], a[2]); }, 2},
    {"poly_discriminant", "f [, x]", 2, [](In a) { return poly_discriminant(a[0], a[1]); }},
};

bool is_symbol_named(const ex& e, const char* name) {
    return GiNaC::is_a<GiNaC::symbol>(e) && GiNaC::ex_to<GiNaC::symbol>(e).get_name() == name;
}

bool is_formula_letter(const ex& e) {
    return is_symbol_named(e, "A") || is_symbol_named(e, "B");
}

bool is_named_formula(const ex& argument) {
    return argument.info(GiNaC::info_flags::relation_equal) &&
           is_symbol_named(argument.lhs(), "formula");
}

[[noreturn]] void refuse_call(const Registered& function, const std::string& complaint) {
    throw std::invalid_argument(std::string(function.name) + "(): " + complaint);
}

bool takes(const Registered& function, std::string_view parameter) {
    return function.parameters.find(parameter) != std::string_view::npos;
}

/// A letter that f holds is a variable.
bool names_formula(const ex& argument, const ex& f) {
    return is_formula_letter(argument) && !expr::contains(f, argument);
}

/// Advice for a call whose further arguments may be meant as variables.
std::string with_braces(const Registered& function, const exvector& arguments) {
    std::string list;
    for (std::size_t i = 1; i < std::min<std::size_t>(arguments.size(), 6); ++i)
        if (GiNaC::is_a<GiNaC::symbol>(arguments[i]) && !names_formula(arguments[i], arguments[0]))
            list += (list.empty() ? "" : ",") + expr::describe(arguments[i]);
    const bool helps = takes(function, "vars") && list.find(',') != std::string::npos;
    return helps ? "; several variables go in braces, as in {" + list + "}" : "";
}

formula formula_of(const Registered& function, const exvector& arguments) {
    const ex& last = arguments.back();
    const ex name = is_named_formula(last) ? last.rhs() : last;
    if (is_formula_letter(name))
        return is_symbol_named(name, "A") ? formula::A : formula::B;
    refuse_call(function, expr::describe(name) +
                              " is not a formula, which is the symbol A or B and comes last" +
                              (GiNaC::is_a<GiNaC::symbol>(last)
                                   ? with_braces(function, arguments)
                                   : "; if that has been assigned, write 'A' or 'B' in quotes"));
}

bool has_wildcard(const exvector& arguments) {
    return std::any_of(arguments.begin(), arguments.end(), [](const ex& argument) {
        return expr::contains(argument,
                              [](const ex& e) { return GiNaC::is_a<GiNaC::wildcard>(e); });
    });
}

template <std::size_t... indices>
bool register_all(std::index_sequence<indices...> /*all*/) {
    // A function registered with no parameters takes any number of arguments.
    (GiNaC::function::register_new(
         GiNaC::function_options(std::string(functions[indices].name), 0)
             .eval_func(static_cast<GiNaC::eval_funcp_exvector>([](const exvector& arguments) {
                 return for_shell::evaluate(functions[indices], arguments);
             }))),
     ...);
    register_root_of();
    return true;
}

[[maybe_unused]] const bool registered =
    register_all(std::make_index_sequence<std::size(functions)>());

} // namespace

ex for_shell::evaluate(const Registered& function, const exvector& arguments) {
    const expr::TypedCall typed;
    // GiNaC sets this before it calls an evaluation function; nested calls overwrite it.
    const unsigned serial = GiNaC::function::current_serial;
    const std::size_t count = arguments.size();
    const bool has_too_few = count < function.least_arguments;
    const bool takes_formula = takes(function, "formula");
    const bool has_formula =
        count > 1 && ((count == 3 && takes_formula) || is_named_formula(arguments.back()) ||
                      ((takes_formula || takes(function, "vars")) &&
                       names_formula(arguments.back(), arguments[0])));
    if (has_too_few || count - (has_formula && !takes_formula) > function.most_arguments)
        refuse_call(function, std::string(has_too_few ? "too few" : "too many") + " arguments (" +
                                  std::to_string(count) + "); write " + std::string(function.name) +
                                  "(" + std::string(function.parameters) + ")" +
                                  with_braces(function, arguments));
    try {
        if (has_formula && !takes_formula)
            refuse_call(
                function,
                "takes no formula; leave it out, or write a variable of that name in braces");
        return function.call({arguments, has_formula ? count - 1 : count,
                              has_formula ? formula_of(function, arguments) : formula::B});
    } catch (const std::logic_error&) {
        // Every wildcard is refused, so only refused calls pay for the search.
        if (!has_wildcard(arguments))
            throw;
        return GiNaC::function(serial, arguments).hold();
    }
}

std::vector<Registered> registered_functions() {
    return {std::begin(functions), std::end(functions)};
}

void keep_linked() noexcept {}

} // namespace ginac_sqfree
