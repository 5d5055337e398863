#include "api/entry.h"

#include "expr/message.h"
#include "support/limits.h"

#include <cln/exception.h>

namespace ginac_sqfree {
namespace {

structure::Decomposition decompose(const expr::Reading& reading, formula method,
                                   structure::Purpose purpose) {
    if (method != formula::A && method != formula::B)
        throw InputError("the formula is neither formula::A nor formula::B");
    return structure::decompose_product(reading.generators.ring, reading.value(),
                                        reading.generators.main_variables, method, purpose);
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

GiNaC::ex map_containers(const GiNaC::ex& f,
                         const std::function<GiNaC::ex(const GiNaC::ex&)>& function) {
    if (!is_container(f))
        return function(f);
    GiNaC::pointer_to_map_function_1arg<decltype(function)> deeper(map_containers, function);
    return f.map(deeper);
}

void require_one_variable(const GiNaC::ex& f, const expr::Generators& generators) {
    if (generators.main_variables > 1)
        expr::refuse(f, "is taken in several variables, among them " +
                            expr::describe(generators.list[0].written) + " and " +
                            expr::describe(generators.list[1].written) +
                            "; name one of them as the second argument");
}

void require_named_variable(const GiNaC::ex& f, const GiNaC::ex& x,
                            const expr::Generators& generators) {
    require_one_variable(f, generators);
    if (generators.main_variables == 0)
        return;
    const GiNaC::ex& variable = generators.list[main_variable].written;
    if (!GiNaC::is_a<GiNaC::symbol>(variable) &&
        !variable.is_equal(GiNaC::is_a<GiNaC::lst>(x) && x.nops() == 1 ? x.op(0) : x))
        expr::refuse(f, "is a polynomial in " + expr::describe(variable) +
                            "; name that as the variable, if it is meant");
}

Decomposed::Decomposed(const expr::Reading& reading, formula method, structure::Purpose purpose)
    : Decomposition(decompose(reading, method, purpose)), writer(reading) {
    enter_stage("writing the result");
}

} // namespace ginac_sqfree
