// The public functions as registered GiNaC functions, for ginsh and GiNaC::parser.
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

struct Registered {
    const char* name;
    const char* parameters;
    std::size_t most_arguments;
    /// A second argument that is omitted is {}.
    ex (*call)(const ex& f, const ex& second, formula method);
    std::size_t least_arguments = 1;
};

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

ex list_as_ex(const ex& f, const ex& vars, formula method) {
    const sqfree_decomposition result = sqfree_list(f, vars, method);
    exvector factors;
    for (const sqfree_factor& factor : result.factors)
        factors.push_back(list_of({factor.base, factor.multiplicity}));
    return list_of({result.unit, list_of(factors)});
}

ex steps_as_ex(const ex& f, const ex& x, formula method) {
    static const GiNaC::symbol r("r"), P("P"), g("g"), h("h"), C_r("C_r"), M_f("M_f");
    const sqfree_step_values steps = sqfree_steps(f, x, method);
    return list_of({r == steps.r, P == steps.P, g == steps.g, h == steps.h, C_r == steps.C_r,
                    M_f == steps.M_f});
}

ex root_as_ex(const ex& f, const ex& n, formula /*method*/) {
    const sqfree_root_parts parts = sqfree_root(f, GiNaC::is_a<lst>(n) && n.nops() == 0 ? 2 : n);
    return list_of({parts.outside, parts.inside});
}

ex roots_as_ex(const ex& f, const ex& x, formula /*method*/) {
    exvector roots;
    for (const poly_root& root : poly_roots(f, x))
        roots.push_back(list_of({root.value, root.multiplicity}));
    return list_of(roots);
}

constexpr Registered functions[] = {
    {"exact_decimals", "f", 1, [](const ex& f, const ex&, formula) { return exact_decimals(f); }},
    {"sqfree_gs", "f [, vars] [, formula==A]", 3, sqfree_gs},
    {"sqfree_list", "f [, vars] [, formula==A]", 3, list_as_ex},
    {"rootmult_poly", "f [, x] [, formula==A]", 3, rootmult_poly},
    {"sqfree_part", "f [, vars]", 2,
     [](const ex& f, const ex& vars, formula) { return sqfree_part(f, vars); }},
    {"is_sqfree", "f [, vars]", 2,
     [](const ex& f, const ex& vars, formula) { return ex(is_sqfree(f, vars) ? 1 : 0); }},
    {"sqfree_steps", "f [, x] [, formula==A]", 3, steps_as_ex},
    {"poly_gcd", "a, b", 2, [](const ex& a, const ex& b, formula) { return poly_gcd(a, b); }, 2},
    {"poly_normal", "f", 1, [](const ex& f, const ex&, formula) { return poly_normal(f); }},

    {"sqfree_parfrac", "f [, x]", 2,
     [](const ex& f, const ex& x, formula) { return sqfree_parfrac(f, x); }},
    {"sqfree_root", "f [, n]", 2, root_as_ex},
    {"poly_factor", "f", 1, [](const ex& f, const ex&, formula) { return poly_factor(f); }},
    {"poly_parfrac", "f [, x]", 2,
     [](const ex& f, const ex& x, formula) { return poly_parfrac(f, x); }},
    {"poly_roots", "f [, x]", 2, roots_as_ex},
};

bool is_symbol_named(const ex& e, const char* name) {
    return GiNaC::is_a<GiNaC::symbol>(e) && GiNaC::ex_to<GiNaC::symbol>(e).get_name() == name;
}

bool is_named_formula(const ex& argument) {
    return argument.info(GiNaC::info_flags::relation_equal) &&
           is_symbol_named(argument.lhs(), "formula");
}

[[noreturn]] void refuse_call(const Registered& function, const std::string& complaint) {
    throw std::invalid_argument(std::string(function.name) + "(): " + complaint);
}

/// Advice for a call whose further arguments may be meant as variables.
std::string with_braces(const exvector& arguments) {
    std::string list;
    for (std::size_t i = 1; i < std::min<std::size_t>(arguments.size(), 6); ++i)
        list += (i > 1 ? "," : "") + expr::describe(arguments[i]);
    return "several variables go in braces, as in {" + list + "}";
}

formula formula_of(const Registered& function, const exvector& arguments) {
    const ex& last = arguments.back();
    const ex name = is_named_formula(last) ? last.rhs() : last;
    if (is_symbol_named(name, "A") || is_symbol_named(name, "B"))
        return is_symbol_named(name, "A") ? formula::A : formula::B;
    refuse_call(function, expr::describe(name) + " is not a formula, which is the symbol A or B; " +
                              (GiNaC::is_a<GiNaC::symbol>(last)
                                   ? with_braces(arguments)
                                   : "if that has been assigned, write 'A' or 'B' in quotes"));
}

bool has_wildcard(const exvector& arguments) {
    return std::any_of(arguments.begin(), arguments.end(), [](const ex& argument) {
        return expr::contains(argument,
                              [](const ex& e) { return GiNaC::is_a<GiNaC::wildcard>(e); });
    });
}

ex evaluate(const Registered& function, const exvector& arguments) {
    // GiNaC sets this before it calls an evaluation function; nested calls overwrite it.
    const unsigned serial = GiNaC::function::current_serial;
    const std::size_t count = arguments.size();
    const bool has_too_few = count < function.least_arguments;
    const bool takes_list =
        std::string_view(function.parameters).find("vars") != std::string_view::npos;
    if (has_too_few || count > function.most_arguments)
        refuse_call(function,
                    std::string(has_too_few ? "too few" : "too many") + " arguments (" +
                        std::to_string(count) + "); write " + function.name + "(" +
                        function.parameters + ")" +
                        (has_too_few || !takes_list ? "" : "; " + with_braces(arguments)));
    try {
        const bool has_formula = count == 3 || (count == 2 && is_named_formula(arguments[1]));
        if (has_formula && function.most_arguments < 3)
            refuse_call(function, "takes no formula; leave it out");
        return function.call(arguments[0], count > (has_formula ? 2 : 1) ? arguments[1] : lst{},
                             has_formula ? formula_of(function, arguments) : formula::B);
    } catch (const std::logic_error&) {
        // Every wildcard is refused, so only refused calls pay for the search.
        if (!has_wildcard(arguments))
            throw;
        return GiNaC::function(serial, arguments).hold();
    }
}

template <std::size_t... indices>
bool register_all(std::index_sequence<indices...> /*all*/) {
    // A function registered with no parameters takes any number of arguments.
    (GiNaC::function::register_new(
         GiNaC::function_options(functions[indices].name, 0)
             .eval_func(static_cast<GiNaC::eval_funcp_exvector>([](const exvector& arguments) {
                 return evaluate(functions[indices], arguments);
             }))),
     ...);
    return true;
}

[[maybe_unused]] const bool registered =
    register_all(std::make_index_sequence<std::size(functions)>());

} // namespace

void keep_linked() noexcept {}

} // namespace ginac_sqfree
