/** The commands that help to write a plan: inspect, draft and techniques. */
package org.simaudit.cli.internal.authoring;
