namespace Mortality.Service.Sharing;

/// <summary>Hands work items to the nodes of a cluster, this one included.</summary>
internal interface IJobQueue
{
    void Start(string batch, WorkItem item, CancellationToken cancellation);

    /// <summary>Waits until no job of the batch is left, whatever became of them.</summary>
    void WaitFor(string batch, CancellationToken cancellation);
}
