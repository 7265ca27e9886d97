namespace Mortality.Service.Sharing;

/// <summary>Hands the names of work items to the nodes of a cluster, this one included.</summary>
internal interface IJobQueue
{
    /// <param name="postsItems">
    /// The job may wait for items of its own, so it must not hold the place that they need.
    /// </param>
    void Start(string batch, string item, bool postsItems, CancellationToken cancellation);

    /// <summary>Waits until no job is left in any batch whose name starts so, whatever became of them.</summary>
    void WaitFor(string batch, CancellationToken cancellation);
}
