using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Mortality.Cli.Tests;

public sealed class LayoutTests
{
    private static readonly string[] Projects =
    [
        .. Directory.GetDirectories(Repository.PathOf("src"), "Mortality.*").Select(Path.GetFileName).Order(),
    ];

    [Fact]
    public void A_project_names_the_projects_that_it_uses_and_no_other() =>
        Assert.All(Projects, project =>
            Assert.Equal(
                AssemblyOf(project)
                    .GetReferencedAssemblies()
                    .Select(used => used.Name)
                    .Where(Projects.Contains)
                    .Order(),
                NamedBy(project).Order()
            )
        );

    [Fact]
    public void A_project_shows_its_internals_only_to_those_that_name_it() => Assert.All(Projects, project =>
        {
            string[] shownTo =
            [
                .. AssemblyOf(project)
                    .GetCustomAttributes<InternalsVisibleToAttribute>()
                    .Select(attribute => attribute.AssemblyName),
            ];
            Assert.Equal(
                Projects.Where(other => NamedBy(other).Contains(project)),
                Projects.Where(other => shownTo.Contains(AssemblyOf(other).GetName().Name))
            );
        });

    private static Assembly AssemblyOf(string project) =>
        Assembly.Load(project == "Mortality.Cli" ? "mortality" : project);

    private static IEnumerable<string> NamedBy(string project) =>
        XDocument
            .Load(Repository.PathOf($"src/{project}/{project}.csproj"))
            .Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include").Value));
}
