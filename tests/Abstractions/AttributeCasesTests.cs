using ResultGen.Cases;
using ResultGen.CompilerServices;

namespace ResultGen.Abstractions.Tests;

/// <summary>A check-only method's attributes mean at run time what they mean to the generator.</summary>
public class AttributeCasesTests
{
    [Fact]
    public void A_header_alone_makes_a_method_annotated_and_a_base_class_lends_its_type_argument()
    {
        var declared = Assert.Single(CasesOf(nameof(Things.HeaderOnly)));

        Assert.Equal((409, typeof(Uri), "Rival"), (declared.Statuses.First, declared.BodyType, Assert.Single(declared.Headers).Name));
        Assert.Null(CasesOf(nameof(Things.Plain)));
    }

    [Fact]
    public void An_own_case_and_its_included_twin_are_one_case()
    {
        var declared = Assert.Single(CasesOf(nameof(Things.Twins)), found => found.Statuses.First == 404);

        Assert.Equal(("Own.", "Why"), (declared.Description, Assert.Single(declared.Headers).Name));
    }

    [Fact]
    public void A_generic_method_names_its_own_type_parameter_and_the_nearer_status_wins()
    {
        var method = typeof(Things).GetMethod(nameof(Things.Generic)).MakeGenericMethod(typeof(Guid));

        Assert.Equal(typeof(Guid), Assert.Single(AttributeCases.TryRead(method)).BodyType);
    }

    private static ResponseCase[] CasesOf(string method) => AttributeCases.TryRead(typeof(Things).GetMethod(method));

    [Returns(409, nameof(TEntity))]
    private class Crud<TEntity>;

    private sealed class Things : Crud<Uri>
    {
        public object Plain() => null;

        [ReturnsHeader(409, "Rival")]
        public object HeaderOnly() => null;

        [ReturnsCasesOf(typeof(Lookup))]
        [Returns(404, Description = "Own.")]
        public object Twins() => null;

        [Returns(409, nameof(T))]
        public object Generic<T>() => null;
    }

    private sealed class Lookup() : ResultUnion(DeclaredCases[0], null)
    {
        private static readonly ResponseCase[] DeclaredCases =
        [
            new("NotFound", 404, null) { Description = "Included.", Headers = [new("Why", typeof(string))] },
        ];
    }
}
