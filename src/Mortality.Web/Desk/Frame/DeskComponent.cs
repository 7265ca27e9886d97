using Microsoft.AspNetCore.Components;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Frame;

// Public only because Razor makes every component so.
public abstract class DeskComponent : ComponentBase
{
    [CascadingParameter]
    private protected Visit Visit { get; set; } = null!;

    private protected Words Say => Visit.Words;
}
