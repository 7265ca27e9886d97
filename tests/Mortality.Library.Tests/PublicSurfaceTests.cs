using System.Reflection;
using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Estimation;

namespace Mortality.Library.Tests;

public partial class PublicSurfaceTests
{
    private const BindingFlags Own =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    // Every record has these.
    private static readonly string[] Generated =
    [
        "<Clone>$",
        "Equals",
        "GetHashCode",
        "ToString",
        "op_Equality",
        "op_Inequality",
        "value__",
    ];

    [Fact]
    public void The_public_members_are_those_promised()
    {
        string[] promised = File.ReadAllLines(Repository.PathOf("tests/Mortality.Library.Tests/PublicSurface.txt"));
        string[] present =
        [
            .. new[] { typeof(Estimate), typeof(AgeRate) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .SelectMany(Members)
                .Order(StringComparer.Ordinal),
        ];
        File.WriteAllLines(Path.Combine(AppContext.BaseDirectory, "PublicSurface.txt"), present);

        Assert.False(
            promised.Except(present).Any(),
            $"Programs may rely on these, and they are gone:\n{string.Join('\n', promised.Except(present))}"
        );
        Assert.False(
            present.Except(promised).Any(),
            $"Make these internal, or promise them in PublicSurface.txt:\n{string.Join('\n', present.Except(promised))}"
        );
    }

    private static IEnumerable<string> Members(Type type) =>
        type.GetMembers(Own)
            .Where(member => member is MethodBase or FieldInfo && !Generated.Contains(member.Name))
            .Select(member => $"{type.FullName}: {Qualifier().Replace(member.ToString(), "")}{ParameterNames(member)}");

    private static string ParameterNames(MemberInfo member) =>
        member is MethodBase method && method.GetParameters() is { Length: > 0 } parameters
            ? " "
                + string.Join(", ", parameters.Select(parameter => parameter.Name + (parameter.IsOptional ? "?" : "")))
            : "";

    [GeneratedRegex(@"\b(System|Mortality)(\.\w+)*\.(?=\w)|`\d")]
    private static partial Regex Qualifier();
}
