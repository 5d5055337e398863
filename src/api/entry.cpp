#include "api/entry.h"

#include "expr/decimals.h"
#include "expr/message.h"
#include "expr/walk.h"
#include "support/limits.h"

#include <cln/exception.h>

namespace ginac_sqfree {
namespace {

std::string names_of(const GiNaC::exvector& symbols) {
    constexpr std::size_t most_shown = 8;
    std::vector<std::string> names;
    for (const GiNaC::ex& each : symbols)
        names.push_back(expr::describe(each));
    std::sort(names.begin(), names.end());
    std::string text = names.front();
    for (std::size_t i = 1; i < std::min(names.size(), most_shown); ++i)
        text += ", " + names[i];
    return names.size() > most_shown
               ? text + " and " + std::to_string(names.size() - most_shown) + " more"
               : text;
}

} // namespace

void rethrow_from(const char* function, const GiNaC::ex& f) {
    const std::string prefix = std::string(function) + "(): ";
    const auto out_of_memory = [&] {
        return std::length_error(prefix + "there is not enough memory for " + expr::describe(f) +
                                 "; pass it as a product of smaller factors, or allow more memory");
    };
    try {
        throw;
    } catch (const InputError& error) {
        throw std::invalid_argument(prefix + error.what());
    } catch (const LimitError& error) {
        throw std::length_error(prefix + expr::limit_message(f, error));
    } catch (const MemoryError& error) {
        throw std::length_error(prefix + expr::limit_message(f, error));
    } catch (const std::length_error& error) {
        throw std::length_error(prefix + error.what());
    } catch (const InternalError& error) {
        throw std::logic_error(prefix + "internal error on " + expr::describe(f) + ": " +
                               error.what() + "; please report it");
    } catch (const std::domain_error&) {
        throw std::invalid_argument(
            prefix + expr::describe(f) +
            " hides a division by zero or 0^0; check its denominators and exponents");
    } catch (const std::logic_error& error) {
        // GiNaC takes x+x*A for a non-commutative A, but not x*(1+A), and has no type for that.
        if (std::string(error.what()).find("sum of non-commutative") == std::string::npos)
            throw;
        throw std::invalid_argument(prefix + expr::describe(f) +
                                    " adds commutative and non-commutative terms; multiply the "
                                    "former by a unit, such as dirac_ONE()");
    } catch (const std::bad_alloc&) {
        throw out_of_memory();
    } catch (const cln::runtime_exception& error) {
        // CLN has no type of its own for this.
        if (std::string(error.what()).find("Out of virtual memory") != std::string::npos)
            throw out_of_memory();
        throw std::length_error(prefix + expr::limit_message(f, error) + "; use smaller numbers");
    }
}

bool is_container(const GiNaC::ex& f) {
    return expr::kind_of(f) == expr::Kind::other &&
           (GiNaC::is_a<GiNaC::lst>(f) || GiNaC::is_a<GiNaC::matrix>(f) ||
            GiNaC::is_a<GiNaC::relational>(f));
}

// GiNaC's own map would leak the results so far when an entry is refused.
GiNaC::ex map_entries(const GiNaC::ex& f, const EntryFunction& function) {
    if (!is_container(f) || GiNaC::is_a<GiNaC::relational>(f))
        return function(f);
    GiNaC::ex result = f;
    for (std::size_t i = 0; i < f.nops(); ++i)
        result.let_op(i) = map_entries(f.op(i), function);
    return result;
}

GiNaC::ex map_containers(const GiNaC::ex& f, const EntryFunction& function) {
    GiNaC::pointer_to_map_function_1arg<decltype(function)> deeper(map_containers, function);
    return map_entries(f, [&](const GiNaC::ex& entry) {
        return is_container(entry) ? entry.map(deeper) : function(entry);
    });
}

GiNaC::ex difference_of_sides(const GiNaC::ex& f) {
    if (!GiNaC::is_a<GiNaC::relational>(f) || !f.info(GiNaC::info_flags::relation_equal))
        return f;
    // Floats would be rounded once more, and may cancel.
    const GiNaC::ex exact = expr::with_exact_decimals(f, expr::Rounded::refused);
    return exact.lhs() - exact.rhs();
}

void require_one_variable(const GiNaC::exvector& inputs, const expr::Generators& generators) {
    if (generators.main_variables > 1)
        expr::refuse(inputs.size() == 1 ? inputs[0] : GiNaC::lst{inputs[0], inputs[1]},
                     "is read in several variables, among them " +
                         expr::describe(generators.list[0].written) + " and " +
                         expr::describe(generators.list[1].written) + "; name one of them as the " +
                         (inputs.size() == 1 ? "second" : "third") + " argument");
}

// A variable such as exp(z) may occur in another form, as exp(2*z), so its symbols stand for it.
void note_absent_variables(const GiNaC::exvector& inputs, const GiNaC::ex& vars) {
    const GiNaC::exvector variables = expr::elements(vars);
    if (!is_note_wanted() || variables.empty() ||
        !std::all_of(variables.begin(), variables.end(), expr::has_symbol))
        return;
    const GiNaC::exvector listed = expr::symbols_in(variables);
    const GiNaC::exset wanted(listed.begin(), listed.end());
    for (const GiNaC::ex& input : inputs)
        if (expr::contains(input, [&](const GiNaC::ex& e) {
                return expr::kind_of(e) == expr::Kind::symbol && wanted.count(e) > 0;
            }))
            return;
    if (const GiNaC::exvector present = expr::symbols_in(inputs); !present.empty())
        leave_note((inputs.size() == 1 ? "f has " : "the input has ") + names_of(present) +
                   " but not " + names_of(listed) + ", so it counts as a constant");
}

void note_unused_identities(const expr::Reading& reading) {
    if (!reading.given_up.empty())
        leave_note("identities were given up for " + expr::describe(reading.given_up.back()) +
                   (reading.given_up.size() > 1 ? " and others" : "") +
                   ", so a repeated or common factor may stay hidden");
}

expr::Reading read_in_one_variable(expr::Request request) {
    request.wants_one_variable = true;
    expr::Reading reading = expr::read(request);
    if (request.inputs.size() > 1 || !reading.value().is_zero())
        require_one_variable(request.inputs, reading.generators);
    return reading;
}

expr::Reading read_in_named_variable(const GiNaC::ex& f, expr::Request request) {
    const GiNaC::exvector named = expr::elements(request.variables);
    expr::Reading reading = read_in_one_variable(std::move(request));
    if (reading.generators.main_variables == 0)
        return reading;
    const GiNaC::ex& variable = reading.generators.list[main_variable].written;
    if (!GiNaC::is_a<GiNaC::symbol>(variable) &&
        !(named.size() == 1 && variable.is_equal(named[0])))
        expr::refuse(f, "is a polynomial in " + expr::describe(variable) +
                            "; name that as the variable, if it is meant");
    return reading;
}

void refuse_poles(const expr::Reading& reading, const poly::Factors& factors,
                  const std::string& advice) {
    for (const poly::Factor& factor : factors)
        if (reading.is_pole(factor))
            expr::refuse(expr::Writer(reading).polynomial(*factor.base),
                         "is in the denominator, so the input has poles; pass its numerator" +
                             advice);
}

poly::Decomposition decomposed(const expr::Reading& reading, const poly::Product& f, formula method,
                               sqfree::Purpose purpose) {
    if (method != formula::A && method != formula::B)
        throw InputError("the formula is neither formula::A nor formula::B");
    const expr::Generators& generators = reading.generators;
    // A repeated factor that is proven early may still be constant, or f zero, by a relation.
    if (!reading.is_doubtful.empty() || reading.uses_identities)
        purpose = purpose == sqfree::Purpose::list ? purpose : sqfree::Purpose::pieces;
    poly::Decomposition result =
        sqfree::decompose_product(generators.ring, f, generators.main_variables, method, purpose);
    if (reading.uses_identities)
        for (const poly::Factor& piece : std::exchange(result.pieces, {}))
            (cln::plusp(piece.exponent) || reading.is_pole(piece) ? result.pieces
                                                                  : result.unit.factors)
                .push_back(piece);
    return result;
}

Decomposed::Decomposed(const expr::Reading& reading, formula method, sqfree::Purpose purpose)
    : Decomposition(decomposed(reading, reading.value(), method, purpose)), writer(reading) {
    roots::certify(reading, *this);
    enter_stage("writing the result");
}

} // namespace ginac_sqfree
