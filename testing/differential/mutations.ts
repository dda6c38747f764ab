/**
 * The app's mutations, by the step that starts them. `id` and `key` say which record is to get
 * which key, and `draft` is the ID that has that key meanwhile. `gap` is a field that the optimistic
 * data lacks.
 */
import { ConnectionHandler } from 'relay-runtime';
import { variablesOf } from './app';

const VIEWER = 'client:root:viewer';
const LIST = ConnectionHandler.getConnectionID(VIEWER, 'List_tasks');

export const MUTATIONS = {
  /** The response selects less than the draft has. */
  create(id, name) {
    const draft = `draft-${id}`;
    const optimisticUpdater = (store) =>
      store
        .create(draft, 'Task')
        .setValue(draft, 'id')
        .setValue(name, 'name')
        .setValue('Draft', 'title')
        .setValue('', 'notes');
    const config = { variables: { id, name }, optimisticUpdater };
    return { name: 'CreateMutation', id, key: name, draft, isNew: true, config };
  },

  rename(id, name) {
    const optimisticUpdater = (store) => store.get(id)?.setValue(name, 'name');
    const config = { variables: { id, name }, optimisticUpdater };
    return { name: 'RenameMutation', id, key: name, draft: id, config };
  },

  /** Until it settles, the assignee is a user whose name is not cached. */
  assign(id, user) {
    const optimisticUpdater = (store) => {
      const assignee = store.get(user) ?? store.create(user, 'User').setValue(user, 'id');
      store.get(id)?.setLinkedRecord(assignee, 'assignee');
    };
    const config = { variables: { id, user }, optimisticUpdater };
    return { name: 'AssignMutation', id, gap: 'name', config };
  },

  /** Until it settles, the task has one more row, which lacks its text. */
  comment(id, comment) {
    const optimisticUpdater = (store) => {
      const task = store.get(id);
      const rows = task?.getLinkedRecords('comments');
      const draft = `draft-${comment}`;
      if (!rows || store.get(draft)) return;
      const row = store.create(draft, 'Comment').setValue(draft, 'id');
      task.setLinkedRecords([...rows, row], 'comments');
    };
    const config = { variables: { id, comment }, optimisticUpdater };
    return { name: 'CommentMutation', id, gap: 'text', config };
  },

  /** Deletes on the server, and removes only the edge. */
  unlist(id, _, __, source) {
    const variables = { id, connections: source.has(LIST) ? [LIST] : [] };
    const config = { variables, optimisticResponse: { remove: id } };
    return { name: 'UnlistMutation', id, unlists: source.has(LIST), config };
  },

  delete(id) {
    const config = { variables: { id }, optimisticResponse: { remove: id } };
    return { name: 'DeleteMutation', id, deletes: true, config };
  },

  /** No updater moves the card between the lists. */
  move(id, place) {
    const config = { variables: { id, ...variablesOf(place) } };
    return { name: 'MoveMutation', id, key: place, config };
  },

  /** Changes nothing, and invalidates a field of the viewer. */
  touch(id, fieldName, { invalidateField }) {
    const updater = (store) => {
      const viewer = store.get(VIEWER);
      if (viewer) invalidateField(store, viewer, fieldName);
    };
    const config = { variables: { id, user: 'u1' }, optimisticUpdater: updater, updater };
    return { name: 'AssignMutation', id, config };
  },
};

/** Whether the list's connection has an edge for a task, apart from optimistic updates. */
export function isListed(source, id) {
  const edges = source.get(LIST)?.edges?.__refs ?? [];
  return edges.some((edge) => source.get(edge)?.node?.__ref === id);
}
