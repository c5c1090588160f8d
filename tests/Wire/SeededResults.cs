using System.Net;
using System.Reflection;
using CsCheck;

namespace ResultGen.Wire;

/// <summary>Makes results of every case of a union, through its factories and typed builders.</summary>
public static class SeededResults
{
    private static readonly Gen<string> Text = Gen.OneOfConst("a", "Z", "9", " x", "ü", "🎉", "<b>", "&amp;", "\"", "\\", ",", "null")
        .Array[1, 6]
        .Select(parts => string.Concat(parts).Trim());
    private static readonly Gen<Item> Items = Gen.Select(Gen.Int, Text, (id, name) => new Item { Id = id, Name = name });
    private static readonly Gen<byte[]> Bytes = Gen.Byte.Array[0, 40];
    private static readonly Gen<HttpProblem> Problems = Gen.Select(Text, Text, Gen.Bool, (title, text, isInvalid) =>
    {
        var problem = isInvalid ? new HttpProblem([new("lines[0]", [text, title]), new("", [text])]) : new HttpProblem();
        (problem.Type, problem.Title, problem.Detail, problem.Instance) = ("urn:kind", title, text, "/items/7");
        problem.Extensions["shelves"] = new List<object>
        {
            text,
            new Dictionary<string, object> { ["name"] = title },
        };
        return problem;
    });

    private static readonly Dictionary<Type, Gen<object>> Values = new()
    {
        [typeof(string)] = Boxed(Text),
        [typeof(int)] = Boxed(Gen.Int),
        [typeof(long)] = Boxed(Gen.Long),
        [typeof(int[])] = Boxed(Gen.Int.Array[1, 3]),
        [typeof(DayOfWeek)] = Boxed(Gen.Enum<DayOfWeek>()),
        [typeof(TimeSpan)] = Boxed(Gen.Int[0, 9999].Select(seconds => TimeSpan.FromSeconds(seconds))),
        [typeof(DateTimeOffset)] = Boxed(Gen.Int[0, int.MaxValue].Select(seconds => DateTimeOffset.FromUnixTimeSeconds(seconds))),
        [typeof(byte[])] = Boxed(Bytes),
        [typeof(Stream)] = Boxed(Bytes.Select(bytes => new MemoryStream(bytes))),
        [typeof(Item)] = Boxed(Items),
        [typeof(List<Item>)] = Boxed(Items.List[0, 3]),
        [typeof(Envelope<Item>)] = Boxed(Items.Select(item => new Envelope<Item> { Data = item })),
        [typeof(Canonical)] = Boxed(Gen.Int.Select(id => new Canonical { Id = id })),
        [typeof(Positional)] = Boxed(Gen.Int.Select(id => new Positional(id))),
        [typeof(Failure)] = Boxed(Text.Select(message => new Failure { Message = message })),
        [typeof(HttpProblem)] = Boxed(Problems),
        [typeof(HttpResponseMessage)] = Boxed(
            Gen.Select(Gen.Int[400, 599], Bytes, (status, bytes) =>
                new HttpResponseMessage((HttpStatusCode)status) { Content = new ByteArrayContent(bytes) }
            )
        ),
    };

    /// <summary>One generator for each case, which uses the factory that takes the body itself.</summary>
    public static IEnumerable<Gen<ResultUnion>> Of(Type union) =>
        from factory in union.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
        where factory.ReturnType.BaseType == union
        where factory.ReturnType.GetProperty("Body") is null || factory.GetParameters().Any(parameter => parameter.Name == "body")
        select BuildersOf(factory.ReturnType)
            .Aggregate(Call(factory, Gen.Const<ResultUnion>(() => null)), (made, builder) => Gen.OneOf(made, Call(builder, made)));

    private static IEnumerable<MethodInfo> BuildersOf(Type @case) =>
        @case
            .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .Where(method => method.ReturnType == @case);

    private static Gen<ResultUnion> Call(MethodInfo method, Gen<ResultUnion> target) =>
        method
            .GetParameters()
            .Aggregate(Gen.Const(() => Array.Empty<object>()), (given, parameter) =>
                given.Select(ValuesOf(parameter), (earlier, next) => (object[])[.. earlier, next])
            )
            .Select(target, (arguments, instance) => (ResultUnion)method.Invoke(instance, arguments));

    private static Gen<object> ValuesOf(ParameterInfo parameter)
    {
        if (parameter.Name == "statusCode")
        {
            return Boxed(parameter.Member.Name == "Success" ? Gen.Int[200, 203] : Gen.Int[400, 599]);
        }

        return parameter.Member.DeclaringType == typeof(NullResult)
            ? Values[parameter.ParameterType].Null(0.5)
            : Values[parameter.ParameterType];
    }

    private static Gen<object> Boxed<T>(Gen<T> values) => values.Select(value => (object)value);
}
