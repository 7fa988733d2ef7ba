/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Monitoring Variable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A quantity on which the model must agree with the system.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getId <em>Id</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getName <em>Name</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getComparison <em>Comparison</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getBy <em>By</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getOver <em>Over</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getWhen <em>When</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSpan <em>Span</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getModulo <em>Modulo</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getAllow <em>Allow</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSystems <em>Systems</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getModels <em>Models</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.MonitoringVariable#getInputs <em>Inputs</em>}</li>
 * </ul>
 *
 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable()
 * @generated
 */
public interface MonitoringVariable extends EObject {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Identifies the element. Unique in the file, and without spaces, colons, slashes or number signs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Id()
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Unique among the variables. A placeholder in braces is matched against the series names.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Name()
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Comparison</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the sources are compared.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Comparison</em>' reference.
	 * @see #setComparison(Comparison)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Comparison()
	 * @generated
	 */
	Comparison getComparison();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getComparison <em>Comparison</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Comparison</em>' reference.
	 * @see #getComparison()
	 * @generated
	 */
	void setComparison(Comparison value);

	/**
	 * Returns the value of the '<em><b>By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Makes a node for each value of these run attributes or columns, or of `year`, `month`, `season`, `weekday` or `hour`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>By</em>' attribute.
	 * @see #setBy(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_By()
	 * @generated
	 */
	String getBy();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getBy <em>By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>By</em>' attribute.
	 * @see #getBy()
	 * @generated
	 */
	void setBy(String value);

	/**
	 * Returns the value of the '<em><b>Over</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A placeholder of the series, whose values become the pairs of one node.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Over</em>' attribute.
	 * @see #setOver(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Over()
	 * @generated
	 */
	String getOver();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getOver <em>Over</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Over</em>' attribute.
	 * @see #getOver()
	 * @generated
	 */
	void setOver(String value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Keeps the pairs for which this is true, such as `system > 12`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_When()
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

	/**
	 * Returns the value of the '<em><b>Span</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.SpanChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * With `common`, both sides keep only the part of the axis that both cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Span</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.SpanChoice
	 * @see #isSetSpan()
	 * @see #unsetSpan()
	 * @see #setSpan(SpanChoice)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Span()
	 * @generated
	 */
	SpanChoice getSpan();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSpan <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Span</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.SpanChoice
	 * @see #isSetSpan()
	 * @see #unsetSpan()
	 * @see #getSpan()
	 * @generated
	 */
	void setSpan(SpanChoice value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSpan <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSpan()
	 * @see #getSpan()
	 * @see #setSpan(SpanChoice)
	 * @generated
	 */
	void unsetSpan();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSpan <em>Span</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Span</em>' attribute is set.
	 * @see #unsetSpan()
	 * @see #getSpan()
	 * @see #setSpan(SpanChoice)
	 * @generated
	 */
	boolean isSetSpan();

	/**
	 * Returns the value of the '<em><b>Modulo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The values lie on a circle of this length, such as 360, so differences go the short way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Modulo</em>' attribute.
	 * @see #setModulo(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Modulo()
	 * @generated
	 */
	String getModulo();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getModulo <em>Modulo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Modulo</em>' attribute.
	 * @see #getModulo()
	 * @generated
	 */
	void setModulo(String value);

	/**
	 * Returns the value of the '<em><b>Allow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The codes of checks to waive, separated by semicolons. The notes give the reason.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Allow</em>' attribute.
	 * @see #setAllow(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Allow()
	 * @generated
	 */
	String getAllow();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getAllow <em>Allow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Allow</em>' attribute.
	 * @see #getAllow()
	 * @generated
	 */
	void setAllow(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text for the readers of the plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Notes()
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.Parameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides of the comparison's parameters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Parameters()
	 * @generated
	 */
	EList<Parameter> getParameters();

	/**
	 * Returns the value of the '<em><b>Systems</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Measurements of the real system.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Systems</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Systems()
	 * @generated
	 */
	EList<Source> getSystems();

	/**
	 * Returns the value of the '<em><b>Models</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Output of the simulation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Models</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Models()
	 * @generated
	 */
	EList<Source> getModels();

	/**
	 * Returns the value of the '<em><b>Inputs</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Factors that the experiment varies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inputs</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getMonitoringVariable_Inputs()
	 * @generated
	 */
	EList<Source> getInputs();

} // MonitoringVariable
